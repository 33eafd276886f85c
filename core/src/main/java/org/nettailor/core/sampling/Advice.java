package org.nettailor.core.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nettailor.core.measures.Profile;

/** Gathers the reasons to distrust a job's numbers, each with what to do about it. */
final class Advice {
    private static final int SETTLING_SWEEPS = 30;
    private static final double LOW_ESS_SHARE = 0.1;

    private final JobOptions options;
    private final List<String> disagreeing = new ArrayList<>();
    private final List<String> sluggish = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private boolean stuck;

    Advice(JobOptions options) {
        this.options = options;
    }

    void on(Observable observable, Convergence convergence, long undefined) {
        if (convergence.disagrees()) {
            disagreeing.add(observable.key());
        } else if (convergence.ess() < LOW_ESS_SHARE * options.samples()) {
            sluggish.add(observable.key());
        }
        if (undefined > 0 && undefined < options.samples()) {
            add(observable.key() + " is not defined for " + undefined + " samples, which its mean leaves out.");
        }
    }

    /** Chains that have barely left their common start agree with each other, so R̂ alone would pass them. */
    void onMovement(long accepted, double edges) {
        stuck = accepted < options.samples();
        if (stuck) {
            add("Only " + accepted + " swaps were accepted, so many samples are the same graph. Raise spacing and"
                    + " burnIn, or choose a model that keeps less.");
        } else if (2.0 * accepted / options.chains() < edges) {
            add("Each chain moved fewer edges than the network has, so the samples still resemble it. Raise burnIn,"
                    + " unless the model is meant to hold most edges in place.");
        }
    }

    void onProxies(DegreeShares wanted, Profile pooled) {
        if (options.burnIn() + options.spacing() < SETTLING_SWEEPS) {
            add("Every proxy starts from a highly ordered graph, and R̂ cannot show a bias that all of them share."
                    + " Use a burnIn of at least " + SETTLING_SWEEPS + ".");
        }
        double nodes = pooled.nodes() / (double) options.samples();
        double mean = wanted.ends() / nodes;
        double variance = 0;
        for (int level = 0; level < wanted.levels(); level++) {
            variance += wanted.nodes(level) / nodes * Math.pow(wanted.degree(level) - mean, 2);
        }
        double drawn = 2.0 * pooled.edges() / pooled.nodes();
        if (Math.abs(drawn - mean) > Math.max(0.01 * mean, 4 * Math.sqrt(variance / pooled.nodes()))) {
            add(String.format(
                    Locale.ROOT,
                    "The proxies have mean degree %.3g where p(k) has %.3g, because only some draws fit a simple graph"
                            + " of this size. Ask for more nodes.",
                    drawn,
                    mean));
        }
    }

    void add(String warning) {
        others.add(warning);
    }

    boolean converged() {
        return !tooFew() && disagreeing.isEmpty() && !stuck;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (tooFew()) {
            warnings.add("There are too few samples to tell whether the chains have converged. Draw at least "
                    + Convergence.FEWEST_PER_CHAIN + " for each chain.");
        }
        if (!disagreeing.isEmpty()) {
            warnings.add("The chains have not converged: they disagree on " + String.join(", ", disagreeing)
                    + ". Do not use these numbers; run again with burnIn " + Math.max(100, 4L * options.burnIn())
                    + " and spacing " + 4L * options.spacing() + ".");
        }
        if (!sluggish.isEmpty()) {
            warnings.add("Successive samples are much alike in " + String.join(", ", sluggish)
                    + ", so the p-values rest on far fewer independent graphs than were drawn. Raise spacing.");
        }
        warnings.addAll(others);
        return List.copyOf(warnings);
    }

    private boolean tooFew() {
        return options.samples() / options.chains() < Convergence.FEWEST_PER_CHAIN;
    }
}
