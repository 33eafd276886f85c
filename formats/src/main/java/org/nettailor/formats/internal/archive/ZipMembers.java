package org.nettailor.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.text.BlockStream;
import org.nettailor.formats.internal.text.Source;

/** Opens a zip archive through its directory, so that only the members that are wanted are unpacked. */
public final class ZipMembers {
    private ZipMembers() {}

    public static void open(Source archive, Path file, MemberWork work) throws IOException {
        try (ZipFile zip = directoryOf(file)) {
            List<Source> members = new ArrayList<>();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    members.add(archive.member(entry.getName(), entry.getSize(), () -> new Verified(zip, entry)));
                }
            }
            if (members.stream()
                    .anyMatch(member -> Set.of("META-INF/manifest.xml", "xl/workbook.bin", "word/document.xml")
                            .contains(member.name()))) {
                throw new BadInputException(
                        "The file is an OpenDocument, xlsb or Word file. Save the table as xlsx or as text.");
            }
            work.on(members);
        }
    }

    private static ZipFile directoryOf(Path file) {
        try {
            return ZipFile.builder().setPath(file).get();
        } catch (IOException | RuntimeException fault) {
            throw Source.damaged(fault);
        }
    }

    /** A member's bytes, checked at their end against the checksum, which the library leaves to its caller. */
    private static final class Verified extends BlockStream {
        private final CRC32 checksum = new CRC32();
        private final long expected;

        Verified(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            super(contents(zip, entry));
            expected = entry.getCrc();
        }

        private static InputStream contents(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            // Methods above 14 need libraries that are not on the class path.
            if (!zip.canReadEntryData(entry) || entry.getMethod() > 14) {
                throw new BadInputException("The zip is encrypted, or packed by an unusual method. Unpack it first.");
            }
            return zip.getInputStream(entry);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = in.read(bytes, offset, length);
            if (count >= 0) {
                checksum.update(bytes, offset, count);
            } else if (checksum.getValue() != expected) {
                throw new IOException("its checksum is wrong");
            }
            return count;
        }
    }
}
