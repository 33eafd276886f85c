package org.nettailor.formats.internal.database;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Evidence;
import org.nettailor.formats.internal.intake.Facet;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.intake.Name;
import org.nettailor.formats.internal.intake.Term;
import org.nettailor.formats.internal.rows.Row;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.table.Headings;
import org.nettailor.formats.internal.table.Layout;
import org.nettailor.formats.internal.table.PairRows;
import org.nettailor.formats.internal.table.Preview;
import org.nettailor.formats.internal.text.Numbers;
import org.nettailor.formats.internal.text.Words;

/** HIPPIE's table: UniProt name and Entrez id for each side, a score, and lists of evidence. A node is the Entrez id. */
public final class Hippie implements Layout {
    private static final int SCORE = 4;
    private static final int LISTS = 5;

    @Override
    public String name() {
        return "hippie";
    }

    @Override
    public boolean fits(Preview preview, ReadOptions options) {
        return preview.mostly(row -> Numbers.is(row.cell(SCORE))
                && Numbers.whole(row.cell(1)) >= 0
                && (Stream.of("experiments:", "pmids:", "sources:").anyMatch(row.cell(LISTS)::contains)
                        || (row.cell(0).endsWith("_HUMAN") && row.cell(2).endsWith("_HUMAN"))));
    }

    @Override
    public RowSink open(Preview preview, Intake intake) {
        PairRows rows = new PairRows(Headings.aboveNumbers(preview, 1, 3, intake), 1, 3, SCORE, intake) {
            @Override
            protected void take(Row row, Name first, Name second, Evidence evidence) {
                evidence.methods =
                        list(row, "experiments:").stream().map(Term::named).toList();
                evidence.publications = list(row, "pmids:");
                intake.pair(first, second, evidence);
            }
        };
        rows.begin(name(), Map.of(Facet.METHOD, LISTS, Facet.PUBLICATION, LISTS));
        return rows;
    }

    private static List<String> list(Row row, String key) {
        for (String list : Words.pieces(row.cell(LISTS), ';')) {
            if (list.startsWith(key)) {
                return Words.pieces(list.substring(key.length()), ',');
            }
        }
        return List.of();
    }
}
