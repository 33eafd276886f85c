package org.nettailor.formats.internal.text;

import java.util.Arrays;
import java.util.function.Consumer;

/** Decodes the fields of lines as UTF-8 or, where they are not, as Windows-1252. */
final class FieldDecoder {
    private static final int REMEMBERED_FIELDS = 40;
    private static final int REMEMBERED_BYTES = 256;

    private final Consumer<String> warnings;
    private final byte[][] lastBytes = new byte[REMEMBERED_FIELDS][REMEMBERED_BYTES];
    private final int[] lastLengths = new int[REMEMBERED_FIELDS];
    private final String[] lastTexts = new String[REMEMBERED_FIELDS];
    private boolean warned;

    FieldDecoder(Consumer<String> warnings) {
        this.warnings = warnings;
        Arrays.fill(lastTexts, "");
    }

    /** A column often repeats the line above, and comparing its bytes is cheaper than decoding and hashing them. */
    String field(int column, byte[] bytes, int from, int to, long line) {
        if (column >= REMEMBERED_FIELDS || to - from > REMEMBERED_BYTES) {
            return text(bytes, from, to, line);
        }
        if (!Arrays.equals(lastBytes[column], 0, lastLengths[column], bytes, from, to)) {
            System.arraycopy(bytes, from, lastBytes[column], 0, to - from);
            lastLengths[column] = to - from;
            lastTexts[column] = text(bytes, from, to, line);
        }
        return lastTexts[column];
    }

    String text(byte[] bytes, int from, int to, long line) {
        String text = Encoding.utf8(bytes, from, to);
        if (text != null) {
            return text;
        }
        if (!warned) {
            warned = true;
            warnings.accept("Line " + line + " is not UTF-8, so such text was read as Windows-1252.");
        }
        return new String(bytes, from, to - from, Encoding.windows());
    }
}
