package org.nettailor.formats.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.ReadLimits;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** Finds the title and the header of a table of no known layout. */
public final class Headings {
    /** The comment with which a file says that its first row is an edge, however much it looks like a header. */
    public static final String NO_HEADER = "header=false";

    private static final int TITLE_ROWS = 20;

    private Headings() {}

    static Heading find(Preview preview, Intake intake) {
        String forced = intake.options().get(ReadOption.HEADER);
        if (forced.equals("false") || (forced.isEmpty() && deniesHeader(preview))) {
            return Heading.none(0);
        }
        int titles = titleRows(preview);
        long titleEnd = titles == 0 ? 0 : preview.rows().get(titles - 1).line();
        Cells first = preview.rows().get(titles);
        Preview body = preview.below(first.line());
        Cells names = linedUp(first, body);
        HeaderPair pair = HeaderPair.in(names);
        boolean aboveNumbers = isTextAboveNumbers(names, body);
        Heading heading;
        if (forced.equals("true")
                || (pair != null && aboveNumbers)
                || isAutomatic(names, body)
                || isNamedBy(intake.options(), names)) {
            heading = Heading.of(names);
        } else if ((pair != null || aboveNumbers) && !recurs(names, pair, body)) {
            heading = new Heading(names, first.line(), true);
        } else {
            heading = commented(preview, titleEnd);
        }
        if (titles > 0) {
            if (!heading.exists() && preview.rows().subList(0, titles).stream().noneMatch(Headings::isProse)) {
                return Heading.none(0);
            }
            intake.warn("The text above line " + first.line() + " was taken for a title: "
                    + Words.quoted(String.join(" ", preview.first().cells()).strip()) + ".");
        }
        return heading;
    }

    /** Whether the first row would be taken for a title or a header. */
    public static boolean wouldDropRows(Preview preview) {
        return find(preview, new Intake(ReadOptions.defaults(), ReadLimits.defaults()))
                        .lastLine()
                > 0;
    }

    /** The heading of a layout that has none of its own: any first rows with no number in either column of ids. */
    public static Heading aboveNumbers(Preview preview, int a, int b, Intake intake) {
        Heading heading = Heading.none(0);
        for (Cells row : preview.rows()) {
            boolean text = Stream.of(row.cell(a), row.cell(b)).noneMatch(cell -> Numbers.is(cell) || cell.equals("-"));
            if (!text || intake.options().get(ReadOption.HEADER).equals("false")) {
                break;
            }
            heading = Heading.of(row);
        }
        return heading;
    }

    private static boolean deniesHeader(Preview preview) {
        return preview.comments().stream().anyMatch(comment -> comment.cell(0).equals(NO_HEADER));
    }

    /** The rows above a header that are unlike data, or else the leading rows of one cell. */
    private static int titleRows(Preview preview) {
        List<Cells> rows = preview.rows();
        int most = Math.min(TITLE_ROWS, rows.size() - 1);
        int width = preview.width();
        for (int i = 0; i < most; i++) {
            Cells row = rows.get(i);
            if (HeaderPair.in(row) != null
                    && row.width() >= width - 1
                    && (row.width() <= width || HeaderPair.in(rows.get(i + 1)) == null)) {
                return preview.below(row.line() - 1)
                                .names(0)
                                .contains(rows.get(0).cell(0))
                        ? 0
                        : i;
            }
            if (row.filled() > 1 && row.width() == width && !isProse(row)) {
                break;
            }
        }
        int lone = 0;
        while (lone < most && rows.get(lone).filled() == 1) {
            lone++;
        }
        return lone;
    }

    private static boolean isProse(Cells row) {
        return row.cells().stream().anyMatch(cell -> cell.contains(" ") || cell.endsWith(":"));
    }

    /** R writes no header above its row names, so its header is one cell short. */
    static Cells linedUp(Cells header, Preview body) {
        boolean rowNames = !body.rows().isEmpty()
                && header.size() > 1
                && body.rows().stream().allMatch(row -> row.size() == header.size() + 1)
                && body.width() > header.size()
                && body.names(0).size() == body.rows().size()
                && (body.names(0).stream().allMatch(name -> Numbers.whole(name) >= 0)
                        ? !body.isNumeric(header.size()) || countsUp(body)
                        : body.shared(0, 1) == 0 && body.shared(1, 2) > 0);
        if (!rowNames) {
            return header;
        }
        return new Cells(
                header.line(),
                Stream.concat(Stream.of(""), header.cells().stream()).toList());
    }

    /** Whether the first column rises from row to row, as row numbers do even after some were removed. */
    private static boolean countsUp(Preview body) {
        return IntStream.range(1, body.rows().size())
                .allMatch(i -> Numbers.whole(body.rows().get(i).cell(0))
                        > Numbers.whole(body.rows().get(i - 1).cell(0)));
    }

    private static boolean isTextAboveNumbers(Cells names, Preview body) {
        return names.cells().stream().limit(2).noneMatch(Numbers::is)
                && IntStream.range(0, names.size())
                        .anyMatch(i ->
                                !Numbers.isAbsent(names.cell(i)) && !Numbers.is(names.cell(i)) && body.isNumeric(i));
    }

    /** The headers that R (V1, V2) and pandas (0, 1) make up, and any with an empty corner above row numbers. */
    private static boolean isAutomatic(Cells names, Preview body) {
        int from = names.cell(0).isEmpty() ? 1 : 0;
        if (names.width() < from + 2 || body.rows().isEmpty()) {
            return false;
        }
        boolean corner = from == 1
                && body.isNumeric(0)
                && body.names(0).size() == body.rows().size();
        if (corner && names.cell(1).equals("0") && names.cell(2).equals("1")) {
            return true;
        }
        boolean fromR =
                IntStream.range(from, names.width()).allMatch(i -> names.cell(i).equals("V" + (i - from + 1)));
        boolean fromPandas =
                IntStream.range(from, names.width()).allMatch(i -> names.cell(i).equals(String.valueOf(i - from)))
                        && Stream.concat(body.names(from).stream(), body.names(from + 1).stream())
                                .noneMatch(Numbers::is);
        return (corner || fromR || fromPandas) && !recurs(names, new HeaderPair(from, from + 1), body);
    }

    private static boolean isNamedBy(ReadOptions options, Cells names) {
        return Words.pieces(options.get(ReadOption.COLUMNS), ',').stream()
                .anyMatch(
                        column -> Numbers.whole(column) < 0 && Heading.of(names).find(column) >= 0);
    }

    /** Whether a name of the would-be header is a node below, other than in a copy of the header. */
    private static boolean recurs(Cells names, @Nullable HeaderPair pair, Preview body) {
        int a = pair == null ? 0 : pair.a();
        int b = pair == null ? 1 : pair.b();
        List<String> own = Stream.of(names.cell(a), names.cell(b))
                .filter(name -> !name.isEmpty())
                .toList();
        return body.rows().stream()
                .anyMatch(row ->
                        !row.cells().equals(names.cells()) && (own.contains(row.cell(a)) || own.contains(row.cell(b))));
    }

    /** A header written as the last comment above the data. */
    private static Heading commented(Preview preview, long titleEnd) {
        if (!preview.comments().isEmpty() && titleEnd == 0) {
            Cells last = preview.comments().get(preview.comments().size() - 1);
            boolean named = HeaderPair.in(last) != null || last.cells().stream().anyMatch(ScoreColumn::isUsualName);
            if (named && last.width() == preview.width()) {
                return Heading.of(last);
            }
        }
        return Heading.none(titleEnd);
    }
}
