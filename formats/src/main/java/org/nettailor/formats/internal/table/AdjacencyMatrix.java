package org.nettailor.formats.internal.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Evidence;
import org.nettailor.formats.internal.intake.Facet;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.intake.Symmetry;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Limit;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** A square matrix, with names along its top, its side, both or neither. Any number but zero is an edge. */
public final class AdjacencyMatrix implements Layout {
    /**
     * @param top the names along the top, or none
     * @param side the number of columns of names at the left: 0 or 1
     */
    private record Shape(List<String> top, int side, int size, long lastHeadingLine) {}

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
        if (shape.side == 1 && !shape.top.isEmpty()) {
            return new HashSet<>(shape.top).containsAll(body.names(0)) || isSquareByItsValues(body, shape);
        }
        return shape.size > 2 && isSquareByItsValues(body, shape);
    }

    @Override
    public RowSink open(Preview preview, Intake intake) {
        intake.begin(name(), Facet.SCORE);
        return new Rows(shape(preview), intake);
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
        boolean corner = first.cell(0).isEmpty()
                && first.filled() == first.width() - 1
                && body.first().cell(0).equals(first.cell(1));
        if (oneShort || corner || !isValues(first, 1)) {
            int side = oneShort
                            || corner
                            || !body.isNumeric(0)
                            || body.first().cell(0).equals(first.cell(1))
                    ? 1
                    : 0;
            List<String> top = first.cells().subList(oneShort ? 0 : side, first.width());
            return new Shape(top, side, top.size(), first.line());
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
        return binary
                || IntStream.range(0, rows.size())
                        .allMatch(i -> IntStream.range(0, i)
                                .allMatch(j -> rows.get(i)
                                        .cell(shape.side + j)
                                        .equals(rows.get(j).cell(shape.side + i))));
    }

    private static final class Rows implements RowSink {
        private final Shape shape;
        private final Intake intake;
        private final Symmetry symmetry = new Symmetry();
        private final Map<String, Integer> places = new HashMap<>();
        private final List<String> names = new ArrayList<>();
        /** Row and column of each entry, held because a name down the side may come after its column is used. */
        private final IntArrayList entries = new IntArrayList();

        private final DoubleArrayList values = new DoubleArrayList();
        private int rows;

        Rows(Shape shape, Intake intake) {
            this.shape = shape;
            this.intake = intake;
            shape.top.forEach(this::name);
        }

        @Override
        public void row(Row row) {
            if (row.line() <= shape.lastHeadingLine) {
                return;
            }
            String label = shape.side == 1 ? row.cell(0) : String.valueOf(rows + 1);
            if (shape.top.isEmpty()) {
                name(label);
            }
            Integer place = shape.side == 1 ? places.get(label) : Integer.valueOf(rows);
            if (place == null || ++rows > shape.size) {
                throw new BadInputException(
                        "Line " + row.line() + ": the matrix has no column for the row " + Words.quoted(label)
                                + ". Rows and columns must name the same nodes; otherwise list the pairs.");
            }
            for (int column = 0; column < shape.size; column++) {
                entry(row, place, column);
            }
        }

        @Override
        public void end() {
            if (rows != shape.size) {
                throw new BadInputException("The matrix has " + Words.count(rows, "row") + " and " + shape.size
                        + " columns, so it is not square.");
            }
            names.forEach(intake::node);
            Evidence evidence = new Evidence();
            for (int i = 0; i < values.size(); i++) {
                evidence.score = values.getDouble(i);
                intake.pair(names.get(entries.getInt(2 * i)), names.get(entries.getInt(2 * i + 1)), evidence);
            }
            symmetry.warnIfBroken(intake);
        }

        private void entry(Row row, int place, int column) {
            String cell = row.cell(shape.side + column);
            Evidence read = new Evidence();
            if (!cell.equals("0") && ScoreColumn.read(cell, row.line(), read, intake) && Math.abs(read.score) > 0) {
                if (values.size() > 2 * intake.limits().maxEdges() + shape.size) {
                    throw Limit.EDGES.passedBy("The file", intake.limits().maxEdges());
                }
                entries.add(place);
                entries.add(column);
                values.add(read.score);
                symmetry.add(place, column);
            }
        }

        private void name(String name) {
            if (places.putIfAbsent(name, names.size()) != null) {
                throw new BadInputException("The matrix names " + Words.quoted(name) + " twice.");
            }
            names.add(name);
        }
    }
}
