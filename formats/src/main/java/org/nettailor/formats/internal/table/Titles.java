package org.nettailor.formats.internal.table;

import java.util.List;
import java.util.Set;
import org.nettailor.formats.internal.rows.Cells;

/** Finds the rows of title above a table. */
final class Titles {
    private Titles() {}

    /** The number of rows unlike data above a header with a pair, or else of leading rows with one cell. */
    static int count(Preview preview) {
        List<Cells> rows = preview.rows();
        int most = Math.min(Preview.TITLE_ROWS, rows.size() - 1);
        int width = preview.width();
        for (int i = 0; i < most; i++) {
            Cells row = rows.get(i);
            HeaderPair pair = HeaderPair.in(row);
            if (pair != null
                    && row.width() >= width - 1
                    && (row.width() <= width || HeaderPair.in(rows.get(i + 1)) == null)) {
                return holdNodes(rows.subList(0, i), pair, preview.below(row.line())) ? 0 : i;
            }
            if (row.filled() > 1 && row.filled() == width && !isProse(row)) {
                break;
            }
        }
        int lone = 0;
        while (lone < most && rows.get(lone).filled() == 1) {
            lone++;
        }
        return lone;
    }

    static boolean isProse(Cells row) {
        return row.cells().stream().anyMatch(cell -> cell.contains(" ") || cell.endsWith(":"));
    }

    private static boolean holdNodes(List<Cells> above, HeaderPair pair, Preview body) {
        Set<String> nodes = body.names(pair.a());
        nodes.addAll(body.names(pair.b()));
        return above.stream().anyMatch(row -> nodes.contains(row.cell(pair.a())) || nodes.contains(row.cell(pair.b())));
    }
}
