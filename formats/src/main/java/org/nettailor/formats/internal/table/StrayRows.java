package org.nettailor.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nettailor.core.graph.Graph;
import org.nettailor.formats.internal.rows.Cells;
import org.nettailor.formats.internal.text.Words;

/**
 * Finds the header of a second table, or a footnote, that was read as an edge. Such a row links two names that occur
 * nowhere else, so only those edges are looked at, and reading pays nothing for it.
 */
final class StrayRows {
    private StrayRows() {}

    static List<String> warnings(Graph graph) {
        boolean spacesAreUsual = IntStream.range(0, graph.nodes())
                .anyMatch(node -> graph.degree(node) > 1 && graph.name(node).contains(" "));
        List<String> strays = new ArrayList<>();
        for (int edge = 0; edge < graph.edges(); edge++) {
            if (graph.degree(graph.source(edge)) == 1 && graph.degree(graph.target(edge)) == 1) {
                Cells row = new Cells(0, List.of(graph.name(graph.source(edge)), graph.name(graph.target(edge))));
                if (HeaderPair.in(row) != null || (!spacesAreUsual && Titles.isProse(row))) {
                    strays.add(Words.quoted(row.cell(0)) + " with " + Words.quoted(row.cell(1)));
                }
            }
        }
        // Where most rows are like that, it is how the file names its nodes.
        return strays.isEmpty() || 2 * strays.size() >= graph.edges()
                ? List.of()
                : List.of("Some rows look like a header or a note, but were read as edges: " + Words.some(strays)
                        + ". If they are not edges, delete them or start them with #.");
    }
}
