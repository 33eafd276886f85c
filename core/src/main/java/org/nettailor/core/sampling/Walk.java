package org.nettailor.core.sampling;

import org.jspecify.annotations.Nullable;
import org.nettailor.core.internal.Ranking;

/** One degree sequence under a model: its ranking, its weights, and the graph as it is being rewired. */
record Walk(Ranking ranking, @Nullable Weights weights, Rewiring rewiring) {

    /** Takes over {@code ends}. */
    static Walk of(
            Ranking ranking,
            @Nullable Weights weights,
            Moves moves,
            EdgeSet.Kind kind,
            int[] ends,
            Xoroshiro proposals,
            Xoroshiro coins) {
        boolean uniform = weights == null && moves == Moves.FREE && kind == EdgeSet.Kind.MATRIX;
        return new Walk(
                ranking,
                weights,
                uniform
                        ? new UniformRewiring(ranking.nodes(), ends, proposals)
                        : new WeightedRewiring(
                                ranking, ends, kind.of(ranking.nodes(), ends), weights, moves, proposals, coins));
    }
}
