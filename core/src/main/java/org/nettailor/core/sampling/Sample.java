package org.nettailor.core.sampling;

import java.util.function.Supplier;
import org.nettailor.core.graph.Graph;

/** One graph drawn from a null model. */
public final class Sample {
    private final int number;
    private final double[] values;
    private final Supplier<Graph> graph;

    Sample(int number, double[] values, Supplier<Graph> graph) {
        this.number = number;
        this.values = values;
        this.graph = graph;
    }

    /** From 1. Numbers go round the chains: with four, chain 0 draws samples 1, 5, 9 and so on. */
    public int number() {
        return number;
    }

    /** The values in the order of {@link Observable}, with NaN for one that is not defined. */
    public double[] values() {
        return values.clone();
    }

    /** Builds the named graph, which costs about as much as a sweep. */
    public Graph graph() {
        return graph.get();
    }
}
