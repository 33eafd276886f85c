package org.nettailor.formats.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Words;

/** Gathers cells into rows. A sheet does not store its empty cells, so each row is padded to the widest so far. */
final class SheetRows {
    private static final int MOST_COLUMNS = 1 << 14;

    /** POI logs harmless quirks of valid files, and its real faults reach the user as errors. Held so it stays set. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache.poi");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private final RowSink sink;
    private List<String> cells = new ArrayList<>();
    private int width;

    SheetRows(RowSink sink) {
        this.sink = sink;
    }

    /** Sets a cell; with a negative column, the next one. */
    void cell(int column, String text) {
        int index = column < 0 ? cells.size() : column;
        if (index >= MOST_COLUMNS) {
            throw new BadInputException("The workbook is damaged: a row has more than " + MOST_COLUMNS + " columns.");
        }
        padTo(index + 1);
        cells.set(index, Words.trim(text));
    }

    void endRow(long number) {
        Cells row = new Cells(number, cells);
        width = Math.max(width, row.width());
        padTo(width);
        cells = new ArrayList<>();
        if (row.cell(0).startsWith("#") || row.cell(0).startsWith("%")) {
            sink.comment(row.uncommented());
        } else if (row.width() > 0) {
            sink.row(row);
        }
    }

    /** The error for a fault that came up inside the library. */
    static RuntimeException explained(Exception fault) {
        if (fault instanceof BadInputException || fault instanceof Workbook.Stop) {
            return (RuntimeException) fault;
        }
        return new BadInputException(
                "The workbook is damaged, encrypted or of an unknown kind (" + Words.reason(fault)
                        + "). Save it again as xlsx, or the sheet as text.",
                fault);
    }

    /** Refuses a part that must be held in memory, where it takes about {@code growth} times its bytes. */
    static void checkFits(long bytes, int growth) {
        if (bytes > Runtime.getRuntime().maxMemory() / 2 / growth) {
            throw new BadInputException(
                    "The workbook is too large for the memory that Java was given. Save the sheet as text.");
        }
    }

    private void padTo(int size) {
        while (cells.size() < size) {
            cells.add("");
        }
    }
}
