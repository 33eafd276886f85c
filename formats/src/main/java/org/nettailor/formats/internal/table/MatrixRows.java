package org.nettailor.formats.internal.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nettailor.core.BadInputException;
import org.nettailor.formats.internal.intake.Evidence;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.intake.Symmetry;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Limit;
import org.nettailor.formats.internal.text.Words;

/** Reads the rows of an adjacency matrix. */
final class MatrixRows implements RowSink {
    private final AdjacencyMatrix.Shape shape;
    private final Intake intake;
    private final Symmetry symmetry = new Symmetry();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    /** Row and column of each entry, held because a name down the side may come after its column is used. */
    private final IntArrayList entries = new IntArrayList();

    private final DoubleArrayList values = new DoubleArrayList();
    private int rows;

    MatrixRows(AdjacencyMatrix.Shape shape, Intake intake) {
        this.shape = shape;
        this.intake = intake;
        shape.top().forEach(this::name);
    }

    @Override
    public void row(Row row) {
        if (row.line() <= shape.lastHeadingLine()) {
            return;
        }
        String label = shape.side() == 1 ? row.cell(0) : String.valueOf(rows + 1);
        if (shape.top().isEmpty()) {
            name(label);
        }
        Integer place = shape.side() == 1 ? places.get(label) : Integer.valueOf(rows);
        if (place == null || ++rows > shape.size()) {
            throw new BadInputException("Line " + row.line() + ": the matrix has no column for the row "
                    + Words.quoted(label) + ". Rows and columns must name the same nodes; otherwise list the pairs.");
        }
        for (int column = 0; column < shape.size(); column++) {
            entry(row, place, column);
        }
    }

    @Override
    public void end() {
        if (rows != shape.size()) {
            throw new BadInputException("The matrix has " + Words.count(rows, "row") + " and " + shape.size()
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
        String cell = row.cell(shape.side() + column);
        Evidence read = new Evidence();
        if (!cell.equals("0") && ScoreColumn.read(cell, row.line(), read, intake) && Math.abs(read.score) > 0) {
            if (values.size() > 2 * intake.limits().maxEdges() + shape.size()) {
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
