package org.nettailor.formats;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Lines of CSV in which text stays text when a spreadsheet opens them. */
public final class CsvTable {
    private static final String FORMULA_STARTS = "=+-@";

    private CsvTable() {}

    /** One line, ending in LF. Null is empty, and text that could start a formula gets an apostrophe before it. */
    public static String row(List<? extends @Nullable Object> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(cell instanceof Number ? cell.toString() : text(Objects.toString(cell, "")));
        }
        return line.toString();
    }

    private static String text(String text) {
        if (text.isEmpty()) {
            return "";
        }
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
        String field = CSVFormat.RFC4180.format(formula ? "'" + text : text);
        // Where a spreadsheet splits at semicolons or tabs, what follows one would start a cell of its own.
        boolean splits = !field.startsWith("\"") && (field.contains(";") || field.contains("\t"));
        return splits ? '"' + field + '"' : field;
    }
}
