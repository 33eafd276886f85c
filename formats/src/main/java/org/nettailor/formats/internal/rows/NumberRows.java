package org.nettailor.formats.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** Collects rows that are all numbers, below any title and header. */
public final class NumberRows implements RowSink {
    private final int columns;
    private final List<double[]> numbers = new ArrayList<>();
    private @Nullable Cells header;

    public NumberRows(int columns) {
        this.columns = columns;
    }

    @Override
    public void row(Row view) {
        Cells row = view.kept();
        if (numbers.isEmpty() && row.cells().stream().noneMatch(Numbers::is)) {
            header = row;
            return;
        }
        if (numbers.isEmpty() && header == null && row.filled() > columns + 1 && !Numbers.is(row.cell(0))) {
            return;
        }
        int from =
                row.width() == columns + 1 && header != null && header.filled() == columns && namesRows(header) ? 1 : 0;
        if (row.width() - from != columns) {
            throw new BadInputException("Line " + row.line() + " has " + Words.count(row.width(), "column") + ", but "
                    + columns + " numbers are needed.");
        }
        double[] values = new double[columns];
        for (int i = 0; i < columns; i++) {
            values[i] = Numbers.parse(row.cell(from + i));
            if (!Double.isFinite(values[i])) {
                throw new BadInputException("Line " + row.line() + ": " + Numbers.fault(row.cell(from + i)) + ".");
            }
        }
        numbers.add(values);
    }

    public List<double[]> numbers() {
        if (numbers.isEmpty()) {
            throw new BadInputException("The file holds no row of " + columns + " numbers.");
        }
        return numbers;
    }

    /** Only an empty corner marks row names: an unmarked extra column could be half of a decimal comma. */
    private static boolean namesRows(Cells header) {
        return header.cell(0).isEmpty();
    }
}
