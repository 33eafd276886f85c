package org.nettailor.core.sampling;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.measures.Profile;

/**
 * One Markov chain of a job, for callers that run it in steps. Its samples are the same however the steps are sized, and
 * wherever it is checkpointed and resumed. Not for use from several threads.
 */
public final class Chain {
    /** Some tens of milliseconds of attempts. */
    private static final long STEP = 1 << 19;

    private final Sampler sampler;
    private final JobOptions options;
    private final int index;
    private final int quota;
    private final Xoroshiro proposals;
    private final Xoroshiro coins;
    private Tally tally;

    /** The graph in hand: null before the first attempt, between proxies and at the end. */
    private @Nullable Walk walk;

    /** The attempts made on the graph in hand. */
    private long made;

    Chain(Sampler sampler, int index, Xoroshiro proposals, Xoroshiro coins, Tally tally, long made, int[] ends) {
        this.sampler = sampler;
        this.options = sampler.options();
        this.index = index;
        this.quota = (options.samples() - index + options.chains() - 1) / options.chains();
        this.proposals = proposals;
        this.coins = coins;
        this.tally = tally;
        this.made = made;
        this.walk = ends.length == 0 ? null : sampler.walkFrom(ends, proposals, coins);
    }

    public boolean finished() {
        return tally.samples() == quota;
    }

    /** From 0 to 1, by sweeps. */
    public double progress() {
        double sweeps = walk == null ? 0 : made / (double) walk.ranking().edges();
        if (finished()) {
            return 1;
        }
        return drawsProxies() ? (tally.samples() + sweeps / sweepsBefore(1)) / quota : sweeps / sweepsBefore(quota);
    }

    /** Works for a moment: up to the next sample, which it returns, or for half a million attempts. */
    public @Nullable Sample advance() {
        return advance(STEP);
    }

    @Nullable
    Sample advance(long mostAttempts) {
        if (finished()) {
            throw new IllegalStateException("Chain " + index + " has drawn all its samples.");
        }
        if (walk == null) {
            walk = sampler.newWalk(proposals, coins);
        }
        long due = sweepsBefore(drawsProxies() ? 1 : tally.samples() + 1)
                * walk.ranking().edges();
        long attempts = Math.min(mostAttempts, due - made);
        tally = tally.plusAttempts(attempts, walk.rewiring().attempt(made, attempts));
        made += attempts;
        if (made < due) {
            return null;
        }
        Sample sample = observe(walk);
        if (drawsProxies() || finished()) {
            walk = null;
            made = 0;
        }
        return sample;
    }

    public Checkpoint checkpoint() {
        int[] ends = walk == null ? new int[0] : walk.rewiring().ends();
        return Checkpoint.of(index, made, proposals, coins, tally, ends);
    }

    private Sample observe(Walk current) {
        int[] ends = current.rewiring().ends();
        Weights weights = current.weights();
        if (weights != null && (drawsProxies() || tally.samples() == 0)) {
            weights.requireNoneForbidden(ends);
        }
        int number = tally.samples() * options.chains() + index + 1;
        tally = tally.plusSample(
                Profile.of(current.ranking().nodes(), ends), number > options.samples() - Tally.RECENT_PER_JOB);
        Original kept = sampler.ensemble().kept();
        Proxies proxies = sampler.ensemble().proxies();
        double hamming =
                kept == null ? Double.NaN : kept.hamming(current.rewiring().edges());
        Supplier<Graph> graph = () -> kept == null ? requireNonNull(proxies).named(ends) : kept.rewired(ends);
        return new Sample(number, Observable.measure(current.ranking(), ends, hamming), graph);
    }

    private boolean drawsProxies() {
        return options.nodes() != null;
    }

    private long sweepsBefore(int sample) {
        return options.burnIn() + (long) sample * options.spacing();
    }
}
