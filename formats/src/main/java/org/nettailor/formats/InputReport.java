package org.nettailor.formats;

import java.util.List;

/**
 * What a file held and what was dropped. Each record is one pair, and is either an edge or counted once here:
 * {@code records = edges + selfLoops + duplicates + negative + filtered + skipped}.
 *
 * @param skipped records with a missing name, and broken rows under {@code skipBadRows}
 * @param isolated nodes dropped for having no edge
 * @param columns the two columns of a table that named the nodes, by header or else by number; empty for other files
 */
public record InputReport(
        String format,
        long records,
        long selfLoops,
        long duplicates,
        long negative,
        long filtered,
        long skipped,
        long isolated,
        List<String> warnings,
        List<String> columns) {
    public InputReport {
        warnings = List.copyOf(warnings);
        columns = List.copyOf(columns);
    }
}
