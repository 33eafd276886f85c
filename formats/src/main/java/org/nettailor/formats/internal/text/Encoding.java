package org.nettailor.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;

/** Tells UTF-16 from single-byte text by a byte-order mark or by its zero bytes, and UTF-8 from Windows-1252. */
public final class Encoding {
    private static final int BYTES_JUDGED = 512;

    private Encoding() {}

    /** The text as UTF-8 or Windows-1252 bytes, with no byte-order mark. */
    public static InputStream narrowed(Source source) throws IOException {
        Charset wide = wide(source);
        InputStream in = source.open();
        in.skipNBytes(markLength(source));
        if (wide == null) {
            return in;
        }
        return Narrowed.of(in, wide);
    }

    /** The start of the text, good enough to recognise a format by. */
    public static String opening(Source source) throws IOException {
        byte[] head = source.head();
        int mark = markLength(source);
        return new String(head, mark, head.length - mark, Objects.requireNonNullElse(wide(source), UTF_8));
    }

    /** The text of bytes that are valid UTF-8, or null. */
    public static @Nullable String utf8(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf(0xFFFD) < 0) {
            return text;
        }
        byte[] again = text.getBytes(UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, from, to) ? text : null;
    }

    public static boolean isWide(Source source) throws IOException {
        return wide(source) != null;
    }

    public static Charset windows() {
        return Charset.forName("windows-1252");
    }

    private static int markLength(Source source) throws IOException {
        if (source.has(0, "\377\376\0\0") || source.has(0, "\0\0\376\377")) {
            return 4;
        }
        return source.has(0, "\357\273\277") ? 3 : source.has(0, "\377\376") || source.has(0, "\376\377") ? 2 : 0;
    }

    private static @Nullable Charset wide(Source source) throws IOException {
        int mark = markLength(source);
        if (mark == 4) {
            return Charset.forName(source.has(0, "\377") ? "UTF-32LE" : "UTF-32BE");
        }
        if (mark == 2) {
            return source.has(0, "\377") ? UTF_16LE : UTF_16BE;
        }
        byte[] head = source.head();
        int length = Math.min(head.length, BYTES_JUDGED);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= length / 32 || most < 2 || 4 * Math.min(zeros[0], zeros[1]) > most) {
            return null;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    /** Wide text as UTF-8; a half character is bad input. */
    private static final class Narrowed extends BlockStream {
        private final Charset wide;

        static InputStream of(InputStream in, Charset wide) throws IOException {
            return new Narrowed(in, wide);
        }

        private Narrowed(InputStream in, Charset wide) throws IOException {
            super(ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, wide.newDecoder()))
                    .setCharset(UTF_8)
                    .get());
            this.wide = wide;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            try {
                return in.read(bytes, offset, length);
            } catch (CharacterCodingException fault) {
                throw new BadInputException(
                        "The file starts as " + wide + " text, but is cut off or damaged, or is not text.", fault);
            }
        }
    }
}
