package org.nettailor.formats.internal.text;

import java.util.function.Consumer;

/** Decodes the fields of lines as UTF-8 or, where they are not, as Windows-1252. */
final class FieldDecoder {
    private final Consumer<String> warnings;
    private boolean warned;

    FieldDecoder(Consumer<String> warnings) {
        this.warnings = warnings;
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
