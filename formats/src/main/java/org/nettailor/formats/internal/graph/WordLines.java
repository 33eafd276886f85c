package org.nettailor.formats.internal.graph;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.text.Lines;
import org.nettailor.formats.internal.text.Source;
import org.nettailor.formats.internal.text.Words;

/** The lines of Pajek and Matrix Market as words, without empty lines and % comments. */
final class WordLines implements Closeable {
    private final Lines lines;

    WordLines(Source source, Intake intake) throws IOException {
        lines = new Lines(source, '\n', intake.limits().maxLineBytes(), intake::warn);
    }

    /** The next line's words, of which one in quotes may hold spaces; null at the end. */
    @Nullable
    Cells next() throws IOException {
        while (lines.next()) {
            int first = lines.firstByte(0);
            if (first >= 0 && first != '%' && first != '#') {
                return new Cells(lines.number(), words(lines.text()));
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private List<String> words(String line) {
        List<String> words = new ArrayList<>(4);
        for (int from = 0, to; from < line.length(); from = to + 1) {
            boolean quoted = line.charAt(from) == '"';
            to = quoted ? from + 1 : from;
            while (to < line.length() && !(quoted ? closes(line, to) : line.charAt(to) <= ' ')) {
                to++;
            }
            Lines.checkFields(words.size(), lines.number());
            if (to > from) {
                words.add(Words.trim(line.substring(quoted ? from + 1 : from, to)));
            }
        }
        return words;
    }

    private static boolean closes(String line, int at) {
        return line.charAt(at) == '"' && (at + 1 == line.length() || line.charAt(at + 1) <= ' ');
    }
}
