package org.nettailor.formats.internal.rows;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.text.Limit;
import org.nettailor.formats.internal.text.Lines;
import org.nettailor.formats.internal.text.Words;

/** Parses the lines that have quoted cells, drawing more lines while a quote is open. */
final class QuotedRows {
    private final Lines lines;
    private final Intake intake;
    private final CSVFormat format;
    private @Nullable Iterator<CSVRecord> records;
    private String pending = "";
    private int position;
    private long first;
    private long length;

    QuotedRows(Lines lines, Separator separator, Intake intake) {
        this.lines = lines;
        this.intake = intake;
        CSVFormat.Builder builder = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.sign)
                .setIgnoreSurroundingSpaces(separator != Separator.TAB);
        if (separator == Separator.SPACE) {
            // The gaps in a run of spaces become nulls, which sets them apart from a quoted empty cell.
            builder.setNullString("").setQuoteMode(QuoteMode.ALL_NON_NULL);
        }
        this.format = builder.get();
    }

    /** The row that starts on the current line. */
    Cells parse() throws IOException {
        first = lines.number();
        length = 0;
        take();
        if (records == null) {
            records = CSVParser.parse(new Feed(), format).iterator();
        }
        CSVRecord record = next(records);
        if (record == null && lines.number() == first) {
            records = null;
            record = leniently(pending);
        }
        if (record == null) {
            throw new BadInputException(
                    "Line " + first + " opens a quote that is not properly closed. Close it or remove it.");
        }
        List<String> cells =
                record.stream().filter(Objects::nonNull).map(Words::trim).toList();
        if (lines.number() > first && cells.stream().anyMatch(this::looksLikeRows)) {
            intake.warn("A quoted cell runs from line " + first + " to line " + lines.number()
                    + ". If its quotes are stray, the rows between were lost.");
        }
        return new Cells(first, cells);
    }

    /** Parses a line with text after a closing quote, or with quotes escaped by backslashes as R writes them. */
    private @Nullable CSVRecord leniently(String line) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                line.replace("\\\"", "\"\""),
                format.builder().setTrailingData(true).get())) {
            return next(parser.iterator());
        }
    }

    /** The next record, or null if its quotes are malformed. */
    private static @Nullable CSVRecord next(Iterator<CSVRecord> from) {
        try {
            return from.next();
        } catch (UncheckedIOException fault) {
            if (fault.getCause() instanceof CSVException) {
                return null;
            }
            throw fault;
        }
    }

    private boolean looksLikeRows(String cell) {
        return cell.contains("\n") && cell.contains(format.getDelimiterString());
    }

    private void take() {
        pending = lines.text() + "\n";
        position = 0;
        length += pending.length();
        if (length > intake.limits().maxLineBytes() + 1L) {
            throw Limit.LINE_BYTES.passedBy(
                    "The quoted row that starts at line " + first,
                    intake.limits().maxLineBytes());
        }
    }

    /** Gives the parser one line at a time, so that it never reads past its row. */
    private final class Feed extends Reader {
        @Override
        public int read(char[] into, int offset, int most) throws IOException {
            if (position == pending.length()) {
                if (!lines.next()) {
                    return -1;
                }
                take();
            }
            int count = Math.min(most, pending.length() - position);
            pending.getChars(position, position + count, into, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
