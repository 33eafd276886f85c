package org.nettailor.formats.internal.rows;

import java.util.ArrayList;
import java.util.List;

/** A table's row. It may be a view that the next row overwrites; {@link #kept} makes a lasting copy. */
public interface Row {
    /** The line of the text, or the row of the sheet, from 1. */
    long line();

    int size();

    /** A cell's trimmed text; "" past the row's end. */
    String cell(int index);

    default Cells kept() {
        List<String> cells = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            cells.add(cell(i));
        }
        return new Cells(line(), cells);
    }
}
