package org.nettailor.formats.internal.psimi;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.internal.intake.Evidence;
import org.nettailor.formats.internal.intake.Facet;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.intake.NamedScores;
import org.nettailor.formats.internal.intake.Term;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.table.Heading;
import org.nettailor.formats.internal.table.PairRows;
import org.nettailor.formats.internal.text.Words;

/** Reads MITAB's rows, decoding only the columns that are needed. */
final class MitabRows implements RowSink {
    static final int METHOD = 6;
    static final int TAXON_A = 9;
    static final int TAXON_B = 10;
    static final int LEAST_COLUMNS = 15;

    private static final int PUBLICATION = 8;
    private static final int TYPE = 11;
    private static final int CONFIDENCE = 14;
    private static final int EXPANSION = 15;
    private static final int MOLECULE_A = 20;
    private static final int NEGATIVE = 35;
    /** IntAct's own extension of 2.5, whose later columns are in another order. */
    private static final int INTACT_COLUMNS = 31;

    private final Intake intake;
    private final Heading heading;
    private final int offset;
    private final int a;
    private final int b;
    private final int molecule;
    private final int expansion;
    private final int needed;
    private final boolean wantsMethods;
    private final boolean wantsPublications;
    private final @Nullable NamedScores scores;
    private final Memo<String> taxa = new Memo<>(Reference::taxonIn);
    private final Memo<String> kinds = new Memo<>(cell -> Vocabulary.kindOf(Reference.termsIn(cell)));
    private final Memo<List<Term>> methods = new Memo<>(Reference::termsIn);
    private final Memo<List<String>> publications = new Memo<>(cell -> Vocabulary.publications(Reference.in(cell)));
    private final Memo<Boolean> otherMolecules = new Memo<>(cell -> Reference.termsIn(cell).stream()
            .anyMatch(term -> !term.id().isEmpty() && Vocabulary.isOtherMolecule(term)));

    MitabRows(Heading heading, int offset, int width, Intake intake) {
        this.intake = intake;
        this.heading = heading;
        this.offset = offset;
        int[] columns = heading.nodeColumns(offset, offset + 1, intake);
        a = columns[0];
        b = columns[1];
        molecule = offset + MOLECULE_A + (width == INTACT_COLUMNS ? 1 : 0);
        boolean binaryOnly = intake.options().get(ReadOption.EXPANSION).equals("none") && width >= INTACT_COLUMNS;
        expansion = binaryOnly ? offset + (width == INTACT_COLUMNS ? 24 : EXPANSION) : -1;
        if (binaryOnly) {
            intake.honours(ReadOption.EXPANSION);
        }
        wantsMethods = intake.wants(Facet.METHOD);
        wantsPublications = intake.wants(Facet.PUBLICATION);
        scores = intake.wants(Facet.SCORE) ? new NamedScores(intake, Vocabulary.USUAL_SCORE, name -> true) : null;
        int last = Map.of(
                        Facet.METHOD,
                        METHOD,
                        Facet.PUBLICATION,
                        PUBLICATION,
                        Facet.TAXON,
                        TAXON_B,
                        Facet.TYPE,
                        TYPE,
                        Facet.SCORE,
                        CONFIDENCE)
                .entrySet()
                .stream()
                .mapToInt(column -> intake.wants(column.getKey()) ? offset + column.getValue() : 0)
                .max()
                .orElseThrow();
        needed = 1 + Math.max(last, Math.max(a, b));
    }

    @Override
    public void row(Row row) {
        if (row.line() <= heading.lastLine() || PairRows.isShort(row, needed, intake)) {
            return;
        }
        String first = row.cell(a);
        if ((heading.exists() && first.equals(heading.names().cell(a))) || first.endsWith("nteractor A")) {
            return;
        }
        if (row.size() < LEAST_COLUMNS) {
            intake.warn("Some rows have fewer than MITAB's " + LEAST_COLUMNS + " columns. The file may be cut off.");
        }
        if (expansion >= 0 && isExpanded(row.cell(expansion))) {
            intake.leftOut();
            return;
        }
        String nameA = Reference.nodeIn(first);
        String nameB = Reference.nodeIn(row.cell(b));
        Evidence evidence = evidence(row);
        evidence.otherMolecule =
                isOtherMolecule(nameA, row.cell(molecule)) || isOtherMolecule(nameB, row.cell(molecule + 1));
        intake.pair(nameA, nameB, evidence);
    }

    private Evidence evidence(Row row) {
        Evidence evidence = new Evidence();
        String negative = row.cell(offset + NEGATIVE);
        evidence.negative = negative.equalsIgnoreCase("true") || negative.equalsIgnoreCase("yes");
        evidence.taxonA = taxa.of(row.cell(offset + TAXON_A));
        evidence.taxonB = taxa.of(row.cell(offset + TAXON_B));
        evidence.kind = kinds.of(row.cell(offset + TYPE));
        if (wantsMethods) {
            evidence.methods = methods.of(row.cell(offset + METHOD));
        }
        if (wantsPublications) {
            evidence.publications = publications.of(row.cell(offset + PUBLICATION));
        }
        if (scores != null) {
            evidence.score = scores.of(Reference.in(row.cell(offset + CONFIDENCE)).stream()
                    .map(value -> Map.entry(value.database().isEmpty() ? "score" : value.database(), value.id()))
                    .toList());
        }
        return evidence;
    }

    private boolean isOtherMolecule(String name, String type) {
        return Vocabulary.namesOtherMolecule(name) || otherMolecules.of(type);
    }

    private static boolean isExpanded(String cell) {
        return Stream.of("spoke", "matrix", "bipartite", "mi:106").anyMatch(Words.lower(cell)::contains);
    }
}
