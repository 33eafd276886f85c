package org.nettailor.core.sampling;

/**
 * A graph that is being changed by edge swaps. Edge e has its ends in <em>slots</em> 2e and 2e + 1, and an attempt
 * proposes to exchange the nodes in two slots. Refused attempts count as steps, which is what makes the chain exact.
 */
sealed interface Rewiring permits UniformRewiring, WeightedRewiring {
    /** Proposals are drawn this many at a time, so that their cache misses overlap. */
    int BATCH = 128;

    /**
     * Makes attempts and returns how many were accepted. The outcome does not depend on how they are split into calls.
     *
     * @param made the attempts that were made on this graph before
     */
    long attempt(long made, long attempts);

    /** A copy of the slots, from which an equal rewiring can be built. */
    int[] ends();

    EdgeSet edges();
}
