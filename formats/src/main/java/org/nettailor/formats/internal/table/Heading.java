package org.nettailor.formats.internal.table;

import java.util.List;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/**
 * What stands above a table's data.
 *
 * @param names the header, lined up with the data's columns; no cells if there is none
 * @param lastLine the last line of title and header, or 0
 * @param doubtful whether the header is an edge after all if its names turn up as nodes
 */
public record Heading(Cells names, long lastLine, boolean doubtful) {
    public static Heading none(long lastLine) {
        return new Heading(new Cells(0, List.of()), lastLine, false);
    }

    public static Heading of(Cells header) {
        return new Heading(header, header.line(), false);
    }

    /** A header that may stand among the comments, and is one cell short if R put row names below it. */
    public static Heading above(Cells header, Preview preview) {
        return of(RowNames.linedUp(header, preview.below(header.line())));
    }

    /** The two columns that name nodes: those of {@code columns}, or else the layout's own. They go in the report. */
    public int[] nodeColumns(int ownA, int ownB, Intake intake) {
        String[] given = intake.options().get(ReadOption.COLUMNS).split(",", -1);
        int a = given.length == 2 ? column(ReadOption.COLUMNS, given[0]) : ownA;
        int b = given.length == 2 ? column(ReadOption.COLUMNS, given[1]) : ownB;
        intake.usedColumns(label(a), label(b));
        return new int[] {a, b};
    }

    public boolean exists() {
        return names.size() > 0;
    }

    /** The first column with one of these headers, whatever its case, or −1. */
    public int find(String... headers) {
        for (String header : headers) {
            for (int i = 0; i < names.size(); i++) {
                if (names.cell(i).equalsIgnoreCase(header)) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** The column that an option names, by number from 1 or by header. */
    public int column(ReadOption option, String given) {
        long number = Numbers.whole(given);
        if (number >= 1 && number < Integer.MAX_VALUE) {
            return (int) number - 1;
        }
        int column = names.cells().contains(given) ? names.cells().indexOf(given) : find(given);
        if (column < 0) {
            throw new BadInputException("`" + option.key() + "` names " + Words.quoted(given) + ", but "
                    + (exists() ? "the headers are " + Words.some(names.cells()) : "the table has no header")
                    + ". Columns can also be given by number, from 1.");
        }
        return column;
    }

    /** A column's header, or else its number. */
    public String label(int column) {
        return names.cell(column).isEmpty() ? String.valueOf(column + 1) : names.cell(column);
    }
}
