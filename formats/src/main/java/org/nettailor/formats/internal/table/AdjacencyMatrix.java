package org.nettailor.formats.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Facet;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Numbers;

/** A square matrix, with names along its top, its side, both or neither. Any number but zero is an edge. */
public final class AdjacencyMatrix implements Layout {
    /**
     * @param top the names along the top, or none
     * @param side the number of columns of names at the left: 0 or 1
     */
    record Shape(List<String> top, int side, int size, long lastHeadingLine) {
        boolean isNamedTwice() {
            return side == 1 && !top.isEmpty();
        }
    }

    @Override
    public String name() {
        return "matrix";
    }

    @Override
    public boolean fits(Preview preview, ReadOptions options) {
        Shape shape = shape(preview);
        Preview body = preview.below(shape.lastHeadingLine);
        if (options.has(ReadOption.COLUMNS)
                || shape.size < 2
                || body.rows().isEmpty()
                || (preview.whole()
                        ? body.rows().size() != shape.size
                        : body.rows().size() > shape.size)
                || !body.rows().stream()
                        .allMatch(row -> row.width() <= shape.side + shape.size && isValues(row, shape.side))) {
            return false;
        }
        if (shape.isNamedTwice() && new HashSet<>(shape.top).containsAll(body.names(0))) {
            return true;
        }
        return shape.size > 2 && HeaderPair.in(preview.first()) == null && isSquareByItsValues(body, shape);
    }

    @Override
    public RowSink open(Preview preview, Intake intake) {
        intake.begin(name(), Facet.SCORE);
        Shape shape = shape(preview);
        if (!shape.isNamedTwice() && !intake.options().has(ReadOption.FORMAT)) {
            intake.warn(
                    "The table is square, and was read as an adjacency matrix. If it is a list of pairs, give `columns`.");
        }
        return new MatrixRows(shape, intake);
    }

    private static Shape shape(Preview preview) {
        Preview table = preview.only(row -> row.size() > 1
                && (row.filled() > 1 || row.line() > preview.first().line()));
        if (table.rows().size() < 2) {
            return new Shape(List.of(), 0, 0, 0);
        }
        Cells first = table.first();
        Preview body = table.below(first.line());
        boolean oneShort = first.size() + 1 == body.first().size();
        boolean corner = !Numbers.is(first.cell(0))
                && body.first().cell(0).equals(first.cell(1))
                && body.rows().size() < first.width();
        if (oneShort || corner || !isValues(first, 1)) {
            int side = oneShort || corner || first.cell(0).isEmpty() || !body.isNumeric(0) ? 1 : 0;
            List<String> top = first.cells().subList(Math.min(oneShort ? 0 : side, first.width()), first.width());
            boolean madeUp =
                    side == 1 && top.indexOf("V1") == 0 && !body.first().cell(0).equals("V1");
            return new Shape(madeUp ? List.of() : top, side, top.size(), first.line());
        }
        int side = table.isNumeric(0) ? 0 : 1;
        boolean numbered = table.whole()
                && table.rows().size() == first.size() + 1
                && new HashSet<>(first.cells()).size() == first.size();
        return numbered
                ? new Shape(first.cells(), 0, first.size(), first.line())
                : new Shape(List.of(), side, first.size() - side, first.line() - 1);
    }

    private static boolean isValues(Cells row, int from) {
        return row.cells().stream().skip(from).allMatch(cell -> Numbers.is(cell) || Numbers.isAbsent(cell));
    }

    /** Without names on both sides, only a matrix of 0 and 1 or a mirrored one is told from a list of numbered nodes. */
    private static boolean isSquareByItsValues(Preview body, Shape shape) {
        List<Cells> rows = body.rows();
        boolean binary = rows.stream()
                .flatMap(row -> row.cells().stream().skip(shape.side))
                .allMatch(cell -> cell.matches("[01]?(?:\\.0*+)?(?:e\\+00)?"));
        boolean hollow = IntStream.range(0, rows.size())
                .allMatch(i -> Numbers.parse(rows.get(i).cell(shape.side + i)) == 0);
        return binary || ((hollow || shape.size > 4) && isMirrored(rows, shape));
    }

    private static boolean isMirrored(List<Cells> rows, Shape shape) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> IntStream.range(0, i)
                        .allMatch(j -> rows.get(i)
                                .cell(shape.side + j)
                                .equals(rows.get(j).cell(shape.side + i))));
    }
}
