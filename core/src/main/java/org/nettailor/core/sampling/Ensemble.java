package org.nettailor.core.sampling;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.internal.JointDegrees;
import org.nettailor.core.internal.Ranking;
import org.nettailor.core.measures.Profile;

/** The law that a job samples: a model on a network's own degrees, or on degrees drawn afresh for each proxy. */
final class Ensemble {
    private final JobOptions options;
    private final @Nullable Original original;
    private final DegreeShares shares;
    private final @Nullable Proxies proxies;

    Ensemble(@Nullable Graph network, JobOptions options) {
        DegreeShares distribution = options.degreeDistribution();
        if ((network == null) == (distribution == null)) {
            throw new BadInputException("Give either a network or a degree distribution to sample from"
                    + (network == null ? "." : ", not both. To borrow a network's correlations, use correlationsOf."));
        }
        if (network != null && network.edges() == 0) {
            throw new BadInputException("A network with no edge has no null model.");
        }
        this.options = options;
        this.original = network == null ? null : new Original(network);
        DegreeShares source = original != null ? DegreeShares.of(original.ranking()) : requireNonNull(distribution);
        Integer nodes = options.nodes();
        this.shares = nodes == null ? source : source.scaledTo(nodes);
        this.proxies = nodes == null ? null : new Proxies(shares, nodes);
    }

    JobOptions options() {
        return options;
    }

    /** Null when sampling from a degree distribution. */
    @Nullable
    Original original() {
        return original;
    }

    /** The network whose degrees every sample has; null for proxies. */
    @Nullable
    Original kept() {
        return proxies == null ? original : null;
    }

    @Nullable
    Proxies proxies() {
        return proxies;
    }

    DegreeShares shares() {
        return shares;
    }

    Kernel kernel() {
        return options.model().kernel(this, shares);
    }

    /** The table for a chain on these degrees; null when the model needs none. */
    @Nullable
    Weights weights(Ranking ranking) {
        Model model = options.model();
        return model.weighted() ? new Weights(ranking, model.kernel(this, DegreeShares.of(ranking))) : null;
    }

    double exponent() {
        return options.exponent();
    }

    Kernel tableKernel(DegreeShares degrees) {
        return requireNonNull(options.kernel()).on(degrees);
    }

    Kernel tailoredKernel(DegreeShares degrees) {
        Profile source = options.correlationsOf();
        if (source != null) {
            return new BorrowedKernel(source, degrees);
        }
        Original own = requireNonNull(original);
        return proxies == null
                ? new OwnKernel(new JointDegrees(own.ranking(), own.ends()))
                : new BorrowedKernel(own.profile(), degrees);
    }
}
