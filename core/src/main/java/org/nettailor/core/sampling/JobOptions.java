package org.nettailor.core.sampling;

import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.measures.Profile;

/** What to sample and how much, checked and with every default filled in. */
public final class JobOptions {
    static final int MAX_SAMPLES = 1_000_000;
    static final int MAX_CHAINS = 256;
    static final int MAX_SWEEPS = 1_000_000;
    static final int MAX_NODES = 5_000_000;
    static final int MAX_EXPONENT = 1_000_000;

    private final Model model;
    private final int samples;
    private final long seed;
    private final int chains;
    private final int burnIn;
    private final int spacing;
    private final double exponent;
    private final @Nullable Integer nodes;
    private final @Nullable KernelTable kernel;
    private final @Nullable DegreeShares degreeDistribution;
    private final @Nullable Profile correlationsOf;

    private JobOptions(Builder given) {
        samples = within("samples", given.samples, 100, 1, MAX_SAMPLES);
        chains = Math.min(samples, within("chains", given.chains, 4, 1, MAX_CHAINS));
        burnIn = within("burnIn", given.burnIn, 100, 0, MAX_SWEEPS);
        spacing = within("spacing", given.spacing, 10, 1, MAX_SWEEPS);
        nodes = given.nodes == null ? null : within("nodes", given.nodes, 0, 2, MAX_NODES);
        // 53 bits, which a JavaScript or R number holds exactly.
        seed = given.seed != null ? given.seed : new SecureRandom().nextLong() >>> 11;
        exponent = Objects.requireNonNullElse(given.exponent, 1.0);
        kernel = given.kernel == null ? null : new KernelTable(given.kernel);
        degreeDistribution = given.degreeDistribution == null ? null : DegreeShares.of(given.degreeDistribution);
        correlationsOf = given.correlationsOf;
        model = given.model != null ? given.model : impliedModel(given);
        requireConsistent();
    }

    public static Builder builder() {
        return new Builder();
    }

    private static Model impliedModel(Builder given) {
        if (given.kernel != null) {
            return Model.KERNEL;
        }
        return given.degreeDistribution != null && given.correlationsOf == null ? Model.DEGREE : Model.TAILORED;
    }

    private static int within(String name, @Nullable Integer given, int fallback, int least, int most) {
        int value = given == null ? fallback : given;
        refuseIf(
                value < least || value > most,
                String.format(
                        Locale.ROOT,
                        "%s is %d, but it must be from %d to the limit of %,d.",
                        name,
                        value,
                        least,
                        most));
        return value;
    }

    private void requireConsistent() {
        refuseIf(
                !(exponent >= 0 && exponent <= MAX_EXPONENT),
                "exponent is " + exponent + ", but it must be from 0 to the limit of 1,000,000.");
        refuseIf(
                exponent != 1 && model != Model.ASSORTATIVE && model != Model.DISASSORTATIVE,
                "Only the assortative and disassortative models take an exponent, not " + model + ".");
        refuseIf(model == Model.KERNEL && kernel == null, "The kernel model needs a kernel: rows of (k, k′, Q).");
        refuseIf(model != Model.KERNEL && kernel != null, "Only the kernel model takes a kernel, not " + model + ".");
        refuseIf(
                model != Model.TAILORED && correlationsOf != null,
                "Only the tailored model borrows correlations, not " + model + ". Leave out correlationsOf.");
        refuseIf(
                degreeDistribution != null && nodes == null,
                "A degree distribution needs nodes, the size of the graphs to draw.");
        refuseIf(
                model == Model.JOINT_DEGREE && nodes != null,
                "The joint-degree model has no proxies: it keeps one network's exact counts. Use tailored with nodes.");
        refuseIf(
                model == Model.TAILORED && degreeDistribution != null && correlationsOf == null,
                "A degree distribution has no correlations to tailor to. Give correlationsOf, or use the degree model.");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }

    public Model model() {
        return model;
    }

    public int samples() {
        return samples;
    }

    public long seed() {
        return seed;
    }

    /** As asked, but no more than there are samples. */
    public int chains() {
        return chains;
    }

    public int burnIn() {
        return burnIn;
    }

    public int spacing() {
        return spacing;
    }

    public double exponent() {
        return exponent;
    }

    /** The size of each proxy, or null when the network's own degrees are kept. */
    public @Nullable Integer nodes() {
        return nodes;
    }

    @Nullable
    KernelTable kernel() {
        return kernel;
    }

    @Nullable
    DegreeShares degreeDistribution() {
        return degreeDistribution;
    }

    @Nullable
    Profile correlationsOf() {
        return correlationsOf;
    }

    /** Collects options. Null, like leaving an option out, means its default. */
    public static final class Builder {
        private @Nullable Model model;
        private @Nullable Integer samples;
        private @Nullable Long seed;
        private @Nullable Integer chains;
        private @Nullable Integer burnIn;
        private @Nullable Integer spacing;
        private @Nullable Double exponent;
        private @Nullable Integer nodes;
        private @Nullable List<double[]> kernel;
        private @Nullable List<double[]> degreeDistribution;
        private @Nullable Profile correlationsOf;

        private Builder() {}

        /** By default tailored; kernel when a kernel is given; degree for a degree distribution alone. */
        public Builder model(@Nullable Model value) {
            model = value;
            return this;
        }

        /** Graphs to draw over all chains; 100 by default. */
        public Builder samples(@Nullable Integer value) {
            samples = value;
            return this;
        }

        /** By default a fresh one, which the result reports. */
        public Builder seed(@Nullable Long value) {
            seed = value;
            return this;
        }

        /** Independent chains; 4 by default. */
        public Builder chains(@Nullable Integer value) {
            chains = value;
            return this;
        }

        /** Sweeps, of one attempt for each edge, that a chain discards; 100 by default. */
        public Builder burnIn(@Nullable Integer value) {
            burnIn = value;
            return this;
        }

        /** Sweeps before each sample; 10 by default. */
        public Builder spacing(@Nullable Integer value) {
            spacing = value;
            return this;
        }

        /** The n of the assortative and disassortative models; 1 by default. */
        public Builder exponent(@Nullable Double value) {
            exponent = value;
            return this;
        }

        /** Asks for proxies of this size, each with its own degrees drawn from p(k). */
        public Builder nodes(@Nullable Integer value) {
            nodes = value;
            return this;
        }

        /** Rows of (k, k′, Q). */
        public Builder kernel(@Nullable List<double[]> rows) {
            kernel = rows;
            return this;
        }

        /** Rows of (k, p), in place of a network. */
        public Builder degreeDistribution(@Nullable List<double[]> rows) {
            degreeDistribution = rows;
            return this;
        }

        /** The network whose correlations the tailored model borrows. */
        public Builder correlationsOf(@Nullable Profile source) {
            correlationsOf = source;
            return this;
        }

        /** Throws {@link BadInputException} for a value out of range, or options that contradict each other. */
        public JobOptions build() {
            return new JobOptions(this);
        }
    }
}
