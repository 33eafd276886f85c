package org.nettailor.formats.internal.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.text.FileNames;
import org.nettailor.formats.internal.text.Lines;
import org.nettailor.formats.internal.text.Source;
import org.nettailor.formats.internal.text.Words;

/** Cuts delimited text into rows. */
public final class TextTable implements Row {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARS = 1 << 18;

    private final Lines lines;
    private final Separator separator;
    private final Intake intake;
    private @Nullable QuotedRows quoted;

    private TextTable(Lines lines, Separator separator, Intake intake) {
        this.lines = lines;
        this.separator = separator;
        this.intake = intake;
    }

    public static void scan(Source source, Intake intake, RowSink sink) throws IOException {
        Separator separator = separatorOf(source, intake);
        intake.honours(ReadOption.SEPARATOR);
        if (separator == Separator.SPACE) {
            sink.partedBySpaces();
        }
        try (Lines lines = new Lines(source, separator.sign, intake.limits().maxLineBytes(), intake::warn)) {
            TextTable table = new TextTable(lines, separator, intake);
            while (lines.next()) {
                if (lines.number() > 1 || declaredIn(lines.text()) == null) {
                    table.pass(sink);
                }
            }
        }
        sink.end();
    }

    @Override
    public long line() {
        return lines.number();
    }

    @Override
    public int size() {
        return lines.fields();
    }

    @Override
    public String cell(int index) {
        return index < lines.fields() ? Words.trim(lines.field(index)) : "";
    }

    private void pass(RowSink sink) throws IOException {
        int first = -1;
        for (int i = 0; first < 0 && i < lines.fields(); i++) {
            first = lines.firstByte(i);
        }
        if (first < 0 || (first >= 0x80 && kept().filled() == 0)) {
            return;
        }
        if ((first == '#' || first == '%') && (separator == Separator.SPACE || lines.firstByte(0) == first)) {
            sink.comment(spaced(kept().uncommented()));
            return;
        }
        Cells parsed = lines.hasQuotedField() ? quotedRow() : null;
        if (parsed == null) {
            sink.row(separator == Separator.SPACE ? spaced(kept()) : this);
        } else if (parsed.filled() > 0) {
            sink.row(separator == Separator.SPACE ? withoutGaps(parsed) : parsed);
        }
    }

    private @Nullable Cells quotedRow() throws IOException {
        if (quoted == null) {
            quoted = new QuotedRows(lines, separator, intake);
        }
        return quoted.parse();
    }

    /** In a table parted by spaces, a tab parts cells too and no cell is empty. */
    private Cells spaced(Cells row) {
        if (separator != Separator.SPACE) {
            return row;
        }
        List<String> words = new ArrayList<>(row.size());
        for (String cell : row.cells()) {
            if (cell.indexOf('\t') >= 0) {
                words.addAll(List.of(cell.split("\t++")));
            } else if (!cell.isEmpty()) {
                words.add(cell);
            }
        }
        return new Cells(row.line(), words);
    }

    private static Cells withoutGaps(Cells row) {
        return new Cells(
                row.line(), row.cells().stream().filter(cell -> !cell.isEmpty()).toList());
    }

    private static Separator separatorOf(Source source, Intake intake) throws IOException {
        if (intake.options().has(ReadOption.SEPARATOR)) {
            return Separator.valueOf(intake.options().get(ReadOption.SEPARATOR).toUpperCase(Locale.ROOT));
        }
        List<String> sample = new ArrayList<>();
        try (Lines lines = new Lines(source, '\n', intake.limits().maxLineBytes(), warning -> {})) {
            for (int chars = 0; sample.size() < SAMPLE_LINES && chars < SAMPLE_CHARS && lines.next(); ) {
                int first = lines.firstByte(0);
                if (first >= 0 && first != '#' && first != '%') {
                    String line = Words.trim(lines.text());
                    Separator declared = lines.number() == 1 ? declaredIn(lines.text()) : null;
                    if (declared != null) {
                        return declared;
                    }
                    sample.add(line.substring(0, Math.min(line.length(), SAMPLE_CHARS / 8)));
                    chars += Math.min(line.length(), SAMPLE_CHARS / 8);
                }
            }
        }
        boolean sif = intake.options().get(ReadOption.FORMAT).equals("sif")
                || FileNames.suffix(source.name()).equals("sif");
        return Separator.detect(sample, sif, intake::warn);
    }

    /** The separator that a first line such as Excel's {@code sep=;} declares. */
    private static @Nullable Separator declaredIn(String line) {
        for (Separator separator : Separator.values()) {
            if (line.length() == 5 && line.startsWith("sep=") && line.charAt(4) == separator.sign) {
                return separator;
            }
        }
        return null;
    }
}
