package org.nettailor.formats.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Numbers;

/** A list of edges in no database's layout. It is tried last and fits anything. */
public final class EdgeTable implements Layout {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public boolean fits(Preview preview, ReadOptions options) {
        return true;
    }

    @Override
    public RowSink open(Preview preview, Intake intake) {
        Heading heading = Headings.find(preview, intake);
        Preview body = preview.below(heading.lastLine());
        HeaderPair pair = HeaderPair.in(heading.names());
        boolean guessed = pair == null
                && !intake.options().has(ReadOption.COLUMNS)
                && !body.rows().isEmpty();
        if (pair == null) {
            int first = guessed ? firstColumn(heading, body) : 0;
            pair = new HeaderPair(first, first + 1);
        }
        if (guessed) {
            refuseRowNumbers(body, pair.a());
        }
        EdgeRows rows = new EdgeRows(heading, body, pair, guessed, intake);
        intake.begin(name(), rows.facets());
        return rows;
    }

    /** The first column that is neither empty nor row names. */
    private static int firstColumn(Heading heading, Preview body) {
        int first = 0;
        while (first < body.width() - 2 && body.names(first).isEmpty()) {
            first++;
        }
        String header = heading.names().cell(first);
        boolean rowNames =
                heading.exists() && (header.isEmpty() || header.equals("Unnamed: 0")) && body.width() > first + 2;
        if (rowNames && !body.isNumeric(first) && body.isNumeric(first + 1) && body.isNumeric(first + 2)) {
            throw new BadInputException("The table looks like a matrix, but its rows and columns have different names."
                    + " List it as pairs, or give `columns` if it is a list already.");
        }
        return rowNames ? first + 1 : first;
    }

    private static void refuseRowNumbers(Preview body, int column) {
        List<Cells> rows = body.rows();
        long start = Numbers.whole(rows.get(0).cell(column));
        if (rows.size() > 1
                && body.width() > column + 2
                && (start == 0 || start == 1)
                && !body.isNumeric(column + 1)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> Numbers.whole(rows.get(i).cell(column)) == start + i)) {
            throw new BadInputException(
                    "Column " + (column + 1) + " seems to number the rows. Name the two columns of nodes"
                            + " with `columns`, such as " + (column + 2) + "," + (column + 3) + ".");
        }
    }
}
