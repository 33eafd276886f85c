package org.nettailor.system.harness;

import java.util.Random;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.graph.GraphBuilder;

/** Seeded edge lists, and the graphs that the library makes of them with no service in between. */
public final class Networks {
    private Networks() {}

    /** About this many edges, with a few hubs. */
    public static String edgeList(int edges, long seed) {
        Random random = new Random(seed);
        int nodes = Math.max(20, edges / 3);
        StringBuilder text = new StringBuilder();
        for (int edge = 0; edge < edges; edge++) {
            text.append('p')
                    .append((int) (Math.pow(random.nextDouble(), 2) * nodes))
                    .append("\tp")
                    .append(random.nextInt(nodes))
                    .append('\n');
        }
        return text.toString();
    }

    public static Graph graph(String edgeList) {
        GraphBuilder builder = new GraphBuilder();
        edgeList.lines()
                .forEach(line ->
                        builder.link(line.substring(0, line.indexOf('\t')), line.substring(line.indexOf('\t') + 1)));
        return builder.build();
    }
}
