package org.nettailor.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Words;

/** Holds back the start of a table until a reader has been chosen from it, and then passes every row on. */
public final class Previewer implements RowSink {
    public static final int MOST_ROWS = 1000;

    private static final int MOST_COMMENTS = 20;
    private static final int MOST_WEIGHT = 1 << 21;
    private static final int CELL_WEIGHT = 8;

    private final String suffix;
    private final Function<Preview, RowSink> choice;
    private final Consumer<String> warnings;
    private final List<Cells> comments = new ArrayList<>();
    private final List<Cells> rows = new ArrayList<>();
    private long weight;
    private boolean spaced;
    private @Nullable RowSink reader;
    private long rowLikeComments;
    private long firstRowLikeComment;

    public Previewer(String suffix, Function<Preview, RowSink> choice, Consumer<String> warnings) {
        this.suffix = suffix;
        this.choice = choice;
        this.warnings = warnings;
    }

    @Override
    public void partedBySpaces() {
        spaced = true;
    }

    @Override
    public void row(Row row) {
        if (reader != null) {
            reader.row(row);
            return;
        }
        Cells kept = row.kept();
        rows.add(kept);
        weight += weightOf(kept);
        if (rows.size() == MOST_ROWS || (weight > MOST_WEIGHT && rows.size() > 2)) {
            start(false);
        }
    }

    @Override
    public void comment(Cells comment) {
        if (reader == null && rows.size() < MOST_COMMENTS && weightOf(comment) < MOST_WEIGHT / 4) {
            comments.add(comment);
            if (comments.size() > MOST_COMMENTS) {
                comments.remove(0);
            }
        }
        if (!rows.isEmpty()
                && comment.width() > 1
                && comment.width() == rows.get(rows.size() - 1).width()
                && rowLikeComments++ == 0) {
            firstRowLikeComment = comment.line();
        }
    }

    @Override
    public void end() {
        if (reader == null && !rows.isEmpty()) {
            start(true);
        }
        if (reader != null) {
            reader.end();
        }
        if (rowLikeComments > 0) {
            warnings.accept(
                    "Passed over " + Words.count(rowLikeComments, "comment") + " shaped like a row, the first at line "
                            + firstRowLikeComment + ". A name that starts with # or % needs quotes.");
        }
    }

    private static long weightOf(Cells row) {
        long sum = 0;
        for (String cell : row.cells()) {
            sum += cell.length() + CELL_WEIGHT;
        }
        return sum;
    }

    private void start(boolean whole) {
        reader = choice.apply(new Preview(comments, rows, whole, spaced, suffix));
        rows.forEach(reader::row);
    }
}
