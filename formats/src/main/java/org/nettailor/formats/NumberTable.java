package org.nettailor.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.NumberRows;
import org.nettailor.formats.internal.rows.TextTable;
import org.nettailor.formats.internal.text.Compression;
import org.nettailor.formats.internal.text.Source;

/** Reads a small table of numbers, such as a kernel or a degree distribution. */
public final class NumberTable {
    private NumberTable() {}

    /**
     * The rows below any comments, title and header. A column of row names from R or pandas is passed over.
     *
     * @throws org.nettailor.core.BadInputException if there is no row, or one that is not {@code columns} finite numbers
     */
    public static List<double[]> read(Path file, int columns) throws IOException {
        NumberRows rows = new NumberRows(columns);
        Intake intake = new Intake(ReadOptions.defaults(), ReadLimits.defaults());
        try {
            TextTable.scan(Compression.undo(Source.of(file, "", intake.limits())), intake, rows);
        } catch (UncheckedIOException fault) {
            throw fault.getCause();
        }
        return rows.numbers();
    }
}
