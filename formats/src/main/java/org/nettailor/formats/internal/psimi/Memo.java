package org.nettailor.formats.internal.psimi;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Parses each value once, for columns that hold the same few values over and over. */
final class Memo<T> {
    private static final int MOST_VALUES = 2000;
    private static final int LONGEST_VALUE = 1000;

    private final Function<String, T> meaning;
    private final Map<String, T> known = new HashMap<>();

    Memo(Function<String, T> meaning) {
        this.meaning = meaning;
    }

    T of(String cell) {
        T value = known.get(cell);
        if (value == null) {
            value = meaning.apply(cell);
            if (known.size() == MOST_VALUES) {
                known.clear();
            }
            if (cell.length() <= LONGEST_VALUE) {
                known.put(cell, value);
            }
        }
        return value;
    }
}
