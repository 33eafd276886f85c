package org.nettailor.formats.internal.table;

import org.nettailor.formats.ReadOption;
import org.nettailor.formats.internal.intake.Evidence;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Words;

/** Reads a table with one pair to a row. The options override the layout's own columns for names and score. */
public class PairRows implements RowSink {
    protected final Intake intake;
    protected final Heading heading;
    protected final int a;
    protected final int b;
    private final int score;
    private final String headerA;
    private final String headerB;
    private int needed;

    public PairRows(Heading heading, int ownA, int ownB, int ownScore, Intake intake) {
        this.intake = intake;
        this.heading = heading;
        String[] given = intake.options().get(ReadOption.COLUMNS).split(",", -1);
        a = given.length == 2 ? heading.column(ReadOption.COLUMNS, given[0]) : ownA;
        b = given.length == 2 ? heading.column(ReadOption.COLUMNS, given[1]) : ownB;
        score = ScoreColumn.choose(heading, ownScore == a || ownScore == b ? -1 : ownScore, intake.options());
        needed = Math.max(Math.max(a, b), score) + 1;
        headerA = heading.names().cell(a);
        headerB = heading.names().cell(b);
        intake.usedColumns(heading.label(a), heading.label(b));
    }

    /** Makes a row that ends before this column a broken one. */
    public final void needs(int column) {
        needed = Math.max(needed, column + 1);
    }

    @Override
    public final void row(Row row) {
        if (row.line() <= heading.lastLine()) {
            return;
        }
        if (row.size() < needed) {
            intake.broken(
                    row.line(),
                    "column " + needed + " is needed, but the row " + Words.quoted(row.cell(0)) + " has "
                            + Words.count(row.size(), "column"));
            return;
        }
        String first = row.cell(a);
        String second = row.cell(b);
        if (second.equals(headerB) && first.equals(headerA) && !first.isEmpty()) {
            intake.warn("The header is repeated among the rows, and was passed over there.");
        } else if (first.indexOf('\n') >= 0 || second.indexOf('\n') >= 0) {
            intake.broken(row.line(), "a name runs over several lines, perhaps from a stray quote");
        } else {
            Evidence evidence = new Evidence();
            if (score < 0 || ScoreColumn.read(row.cell(score), row.line(), evidence, intake)) {
                take(row, first, second, evidence);
            }
        }
    }

    /** Passes a pair on; a layout adds what else the row says. */
    protected void take(Row row, String first, String second, Evidence evidence) {
        intake.pair(first, second, evidence);
    }
}
