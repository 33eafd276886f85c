package org.nettailor.core.sampling;

import org.nettailor.core.graph.Graph;
import org.nettailor.core.internal.Ranking;
import org.nettailor.core.measures.Profile;

/** The network that a job is about, in the ranked form that chains use. */
final class Original {
    private final Graph graph;
    private final Ranking ranking;
    private final int[] ends;
    private final Profile profile;

    Original(Graph graph) {
        this.graph = graph;
        this.ranking = Ranking.of(graph);
        this.ends = ranking.endsOf(graph);
        this.profile = Profile.of(graph.nodes(), ends);
    }

    Ranking ranking() {
        return ranking;
    }

    Profile profile() {
        return profile;
    }

    int[] ends() {
        return ends.clone();
    }

    /** The graph on this network's names with other ranked ends. */
    Graph rewired(int[] rankedEnds) {
        return graph.withEdges(ranking.nodesOf(rankedEnds));
    }

    /** The share of this network's edges that a rewired copy has lost. */
    double hamming(EdgeSet copy) {
        int lost = 0;
        for (int i = 0; i < ends.length; i += 2) {
            lost += copy.contains(ends[i], ends[i + 1]) ? 0 : 1;
        }
        return lost / (double) graph.edges();
    }
}
