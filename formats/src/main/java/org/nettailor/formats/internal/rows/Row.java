package org.nettailor.formats.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.nettailor.formats.internal.text.Memo;

/** A table's row. It may be a view that the next row overwrites; {@link #kept} makes a lasting copy. */
public interface Row {
    /** The line of the text, or the row of the sheet, from 1. */
    long line();

    int size();

    /** A cell's trimmed text; "" past the row's end. */
    String cell(int index);

    /** What a cell means. */
    default <T> T cell(int index, Memo<T> memo) {
        return memo.of(cell(index));
    }

    /** The number that the memo has for a cell, where that is quicker to find than its meaning. */
    default int number(int index, Memo<?> memo) {
        return Memo.NO_NUMBER;
    }

    default Cells kept() {
        List<String> cells = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            cells.add(cell(i));
        }
        return new Cells(line(), cells);
    }
}
