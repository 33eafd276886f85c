package org.nettailor.core.sampling;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.internal.Ranking;

/**
 * A null-model job, ready to run. Its samples depend only on the graph, the options and {@link #VERSION}. Either
 * {@linkplain #run run} it whole, or drive its {@linkplain #start chains} and then ask for the {@link #result}. It is
 * immutable, so threads may share it.
 */
public final class Sampler {
    /** Rises whenever the same request and seed would give other samples. */
    public static final int VERSION = 1;

    static final double MAX_ATTEMPTS = 1e13;
    private static final long PROBE_ATTEMPTS = 2_000_000;

    private final Ensemble ensemble;
    private final @Nullable Weights keptWeights;
    private final EdgeSet.@Nullable Kind forcedKind;

    /** What a running job tells its caller, from the threads that run it. */
    public interface Listener {
        default void sampled(Sample sample) {}

        /** From 0 to 1. */
        default void progressed(double progress) {}
    }

    Sampler(@Nullable Graph network, JobOptions options, EdgeSet.@Nullable Kind forcedKind) {
        this.ensemble = new Ensemble(network, options);
        this.forcedKind = forcedKind;
        Original kept = ensemble.kept();
        this.keptWeights = kept == null ? null : ensemble.weights(kept.ranking());
    }

    /**
     * Checks that the job can be done.
     *
     * @param network null when the options hold a degree distribution
     * @throws BadInputException if it is too large, its degrees or weights fit no graph, or its chain cannot move
     */
    public static Sampler of(@Nullable Graph network, JobOptions options) {
        Sampler sampler = new Sampler(network, options, null);
        sampler.requireWithinLimit();
        sampler.requireFeasible();
        return sampler;
    }

    public JobOptions options() {
        return ensemble.options();
    }

    /** About how many edges a sample has; exactly, unless it is a proxy. */
    public long edges() {
        return Math.round(ensemble.shares().ends() / 2);
    }

    /** Chain {@code index}, from 0, before its first attempt. */
    public Chain start(int index) {
        checkIndex(index, options().chains());
        long seed = options().seed();
        return new Chain(
                this,
                index,
                Xoroshiro.stream(seed, 2 * index),
                Xoroshiro.stream(seed, 2 * index + 1),
                Tally.EMPTY,
                0,
                new int[0]);
    }

    /** The chain as it was when a sampler with the same graph and options took the checkpoint. */
    public Chain resume(Checkpoint checkpoint) {
        return checkpoint.resume(this);
    }

    /** The verdict, from every sample's values and every chain's last checkpoint. */
    public JobResult result(Trace trace, List<Checkpoint> finished) {
        return new Verdict(ensemble, trace, finished).result();
    }

    /** Runs all chains on at most this many threads. */
    public JobResult run(int threads, Listener listener) {
        return new LocalRun(this, listener).on(threads);
    }

    Ensemble ensemble() {
        return ensemble;
    }

    /** The network itself, or a fresh proxy. */
    Walk newWalk(Xoroshiro proposals, Xoroshiro coins) {
        Original kept = ensemble.kept();
        int[] ends = kept != null
                ? kept.ends()
                : DegreeSequences.realise(requireNonNull(ensemble.proxies()).draw(coins));
        return walkFrom(ends, proposals, coins);
    }

    Walk walkFrom(int[] ends, Xoroshiro proposals, Xoroshiro coins) {
        Original kept = ensemble.kept();
        Ranking ranking = kept != null
                ? kept.ranking()
                : Ranking.ofEnds(requireNonNull(ensemble.proxies()).nodes(), ends);
        Weights weights = kept != null ? keptWeights : ensemble.weights(ranking);
        EdgeSet.Kind kind = forcedKind != null ? forcedKind : EdgeSet.Kind.bestFor(ranking.nodes(), ranking.edges());
        return Walk.of(ranking, weights, options().model().moves(), kind, ends, proposals, coins);
    }

    private void requireWithinLimit() {
        JobOptions options = options();
        double burnIns = options.nodes() == null ? options.chains() : options.samples();
        double attempts = edges() * (burnIns * options.burnIn() + (double) options.samples() * options.spacing());
        if (attempts > MAX_ATTEMPTS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "The job would take %.1e attempts, above the limit of %.0e. Lower samples, spacing or burnIn.",
                    attempts,
                    MAX_ATTEMPTS));
        }
    }

    /** Tries the model out with generators of its own, so that the outcome does not depend on the seed. */
    private void requireFeasible() {
        Original kept = ensemble.kept();
        if (kept == null) {
            ensemble.kernel();
        } else if (DegreeSequences.hasOneGraph(kept.ranking())) {
            throw new BadInputException("The network allows no edge swap: like a star or a clique, it is the only"
                    + " graph with its degrees, so there is nothing to compare it with.");
        }
        Walk walk = newWalk(Xoroshiro.stream(0, -1), Xoroshiro.stream(0, -2));
        Weights weights = walk.weights();
        if (weights != null) {
            weights.requireEnoughPartners();
        }
        if (kept != null) {
            requireMovement(walk);
        }
    }

    private void requireMovement(Walk walk) {
        long limit = Math.max(PROBE_ATTEMPTS, 4L * walk.ranking().edges());
        for (long made = 0; made < limit; made += Rewiring.BATCH) {
            if (walk.rewiring().attempt(made, Rewiring.BATCH) > 0) {
                return;
            }
        }
        throw new BadInputException(String.format(
                Locale.ROOT,
                "The %s model allows no edge swap in this network: all of %,d attempts were refused, so every sample"
                        + " would be the network itself. Try the degree model, which keeps less.",
                options().model(),
                limit));
    }
}
