package org.nettailor.formats.internal.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nettailor.formats.internal.text.Words;

/** A row held in memory. */
public record Cells(long line, List<String> cells) implements Row {
    @Override
    public int size() {
        return cells.size();
    }

    @Override
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    @Override
    public Cells kept() {
        return this;
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The number of cells that are not empty. */
    public int filled() {
        return cells.size() - Collections.frequency(cells, "");
    }

    /** The row without the comment sign that starts it. */
    public Cells uncommented() {
        List<String> bare = new ArrayList<>(cells);
        bare.set(0, Words.trim(cell(0).replaceFirst("^[#%]+", "")));
        return new Cells(line, bare);
    }
}
