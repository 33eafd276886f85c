package org.nettailor.formats.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.nettailor.formats.internal.text.Source;

/** Opens a tar archive. */
public final class TarMembers {
    private static final int BLOCK = 512;

    private TarMembers() {}

    public static void open(Source archive, Path file, MemberWork work) throws IOException {
        try (TarFile tar = directoryOf(file)) {
            List<Source> members = new ArrayList<>();
            long end = 0;
            for (TarArchiveEntry entry : tar.getEntries()) {
                end = entry.getDataOffset() + entry.getSize();
                if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
                    members.add(archive.member(entry.getName(), entry.getSize(), () -> tar.getInputStream(entry)));
                }
            }
            if (Files.size(file) < end + 2 * BLOCK) {
                throw Source.damaged(new EOFException("its end mark is missing"));
            }
            work.on(members);
        }
    }

    private static TarFile directoryOf(Path file) {
        try {
            return new TarFile(file);
        } catch (IOException | RuntimeException fault) {
            throw Source.damaged(fault);
        }
    }
}
