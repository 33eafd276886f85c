package org.nettailor.formats.internal.database;

import java.util.Map;
import java.util.Optional;
import org.nettailor.formats.ReadOption;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Evidence;
import org.nettailor.formats.internal.intake.Facet;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.intake.Name;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.table.Heading;
import org.nettailor.formats.internal.table.Layout;
import org.nettailor.formats.internal.table.PairRows;
import org.nettailor.formats.internal.table.Preview;
import org.nettailor.formats.internal.text.Numbers;

/** STRING's links files. A node is a STRING id, which starts with its taxon. */
public final class StringLinks implements Layout {
    private static final String SCORE = "combined_score";

    @Override
    public String name() {
        return "string";
    }

    @Override
    public boolean fits(Preview preview, ReadOptions options) {
        return header(preview).isPresent()
                || preview.rows().stream()
                        .allMatch(row -> isId(row.cell(0))
                                && isId(row.cell(1))
                                && row.width() > 2
                                && Numbers.whole(row.cell(row.width() - 1)) >= 0);
    }

    @Override
    public RowSink open(Preview preview, Intake intake) {
        Heading heading = header(preview).map(Heading::of).orElse(Heading.none(0));
        int score = heading.exists() ? heading.find(SCORE) : preview.width() - 1;
        Preview body = preview.below(heading.lastLine());
        double least = Numbers.parse(intake.options().get(ReadOption.MIN_SCORE));
        if (least > 0 && least < 1 && body.mostly(row -> Numbers.whole(row.cell(Math.max(score, 0))) > 1)) {
            intake.warn(
                    "STRING's scores run to 1000, so a `minScore` below 1 keeps nearly every pair. For 0.7, give 700.");
        }
        PairRows rows = new PairRows(heading, 0, 1, score, intake) {
            @Override
            protected void take(Row row, Name first, Name second, Evidence evidence) {
                evidence.taxonA = taxon(first.text());
                evidence.taxonB = taxon(second.text());
                intake.pair(first, second, evidence);
            }
        };
        rows.begin(
                name(),
                Map.of(Facet.TAXON, body.mostly(row -> !taxon(row.cell(0)).isEmpty()) ? 1 : -1));
        return rows;
    }

    private static Optional<Cells> header(Preview preview) {
        return preview.top(row -> row.cell(0).equals("protein1")
                && row.cell(1).equals("protein2")
                && row.cells().contains(SCORE));
    }

    private static boolean isId(String name) {
        return !taxon(name).isEmpty() && !Numbers.is(name);
    }

    private static String taxon(String id) {
        String prefix = id.substring(0, Math.max(id.indexOf('.'), 0));
        return Numbers.whole(prefix) > 0 ? prefix : "";
    }
}
