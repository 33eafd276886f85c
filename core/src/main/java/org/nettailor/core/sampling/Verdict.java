package org.nettailor.core.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.measures.DegreeCorrelations;
import org.nettailor.core.measures.Profile;

/** Turns a finished job's trace and tallies into its result. */
final class Verdict {
    private final Ensemble ensemble;
    private final JobOptions options;
    private final Trace trace;
    private final List<Tally> tallies;
    private final Advice advice;

    Verdict(Ensemble ensemble, Trace trace, List<Checkpoint> finished) {
        this.ensemble = ensemble;
        this.options = ensemble.options();
        this.trace = trace;
        this.advice = new Advice(options);
        this.tallies = finished.stream()
                .sorted(Comparator.comparingInt(Checkpoint::chain))
                .map(Checkpoint::tally)
                .toList();
        if (tallies.stream().mapToInt(Tally::samples).sum() != options.samples()) {
            throw new IllegalArgumentException("A result needs the last checkpoint of every chain.");
        }
    }

    JobResult result() {
        Map<String, JobResult.Summary> observables = observables();
        Profile pooled = tallies.stream().map(Tally::pooled).reduce(Tally.EMPTY.pooled(), Profile::plus);
        long accepted = tallies.stream().mapToLong(Tally::accepted).sum();
        if (options.nodes() == null) {
            advice.onMovement(accepted, ensemble.shares().ends() / 2);
        } else {
            advice.onProxies(ensemble.shares(), pooled);
        }
        Original original = ensemble.original();
        JobResult.Correlations correlations = new JobResult.Correlations(
                original == null ? null : DegreeCorrelations.byClass(original.profile()),
                targeted(),
                DegreeCorrelations.byClass(pooled));
        return new JobResult(
                options.model().toString(),
                options.seed(),
                Sampler.VERSION,
                options.samples(),
                options.chains(),
                tallies.stream().mapToLong(Tally::attempts).sum(),
                accepted,
                advice.converged(),
                advice.warnings(),
                Collections.unmodifiableMap(observables),
                correlations,
                noiseFloor(original));
    }

    private Map<String, JobResult.Summary> observables() {
        Original kept = ensemble.kept();
        double[] observed = kept == null ? null : Observable.measure(kept.ranking(), kept.ends(), 0);
        Map<String, JobResult.Summary> summaries = new LinkedHashMap<>();
        Observable[] all = Observable.values();
        for (int i = 0; i < all.length; i++) {
            if (observed != null || all[i] != Observable.HAMMING) {
                double[] column = trace.column(all[i]);
                Convergence convergence = Convergence.of(column, options.chains());
                advice.on(
                        all[i],
                        convergence,
                        Arrays.stream(column).filter(Double::isNaN).count());
                summaries.put(
                        all[i].key(),
                        Significance.of(
                                column, observed == null ? Double.NaN : observed[i], isTested(all[i]), convergence));
            }
        }
        return summaries;
    }

    /** Tailored samples add fresh noise to counts that are noisy already, which inflates their wiring complexity. */
    private boolean isTested(Observable observable) {
        return observable != Observable.HAMMING
                && !(observable == Observable.WIRING_COMPLEXITY && options.model() == Model.TAILORED);
    }

    private @Nullable DegreeCorrelations targeted() {
        try {
            return Prediction.byClass(ensemble);
        } catch (BadInputException noSolution) {
            advice.add("There is no targeted Π. " + noSolution.getMessage());
            return null;
        }
    }

    /** The profiles are listed chain by chain, so those half the list apart come from different chains. */
    private JobResult.NoiseFloor noiseFloor(@Nullable Original original) {
        List<Profile> recent = new ArrayList<>();
        tallies.forEach(tally -> recent.addAll(tally.recent()));
        int half = recent.size() / 2;
        return new JobResult.NoiseFloor(
                original == null
                        ? null
                        : mean(recent.stream().mapToDouble(sample -> distance(original.profile(), sample))),
                mean(IntStream.range(0, half).mapToDouble(i -> distance(recent.get(i), recent.get(i + half)))));
    }

    private static double distance(Profile a, Profile b) {
        return Distance.regularised(a, b).value();
    }

    private static @Nullable Double mean(DoubleStream values) {
        OptionalDouble mean = values.average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }
}
