package org.nettailor.core.sampling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where an observed value lies among the samples. */
final class Significance {
    private static final double TIE = 1e-12;

    private Significance() {}

    /**
     * Samples for which the observable is not defined are left out.
     *
     * @param observed NaN when there is none
     * @param tested whether z and the p-values would mean something
     */
    static JobResult.Summary of(double[] column, double observed, boolean tested, Convergence convergence) {
        double[] values =
                Arrays.stream(column).filter(value -> !Double.isNaN(value)).toArray();
        int count = values.length;
        if (count == 0) {
            return new JobResult.Summary(finite(observed), null, null, null, null, null, null, null);
        }
        boolean constant = isConstant(values);
        double mean = constant ? values[0] : Moments.mean(values);
        double sd = count == 1 ? Double.NaN : constant ? 0 : Math.sqrt(Moments.variance(values));
        boolean compared = tested && !Double.isNaN(observed);
        long atLeast = Arrays.stream(values)
                .filter(v -> v > observed || ties(v, observed))
                .count();
        long atMost = Arrays.stream(values)
                .filter(v -> v < observed || ties(v, observed))
                .count();
        return new JobResult.Summary(
                finite(observed),
                mean,
                finite(sd),
                compared ? finite((observed - mean) / sd) : null,
                compared ? (1.0 + atLeast) / (1 + count) : null,
                compared ? (1.0 + atMost) / (1 + count) : null,
                finite(convergence.rHat()),
                finite(convergence.ess()));
    }

    static boolean isConstant(double[] values) {
        return ties(
                Arrays.stream(values).min().orElse(0),
                Arrays.stream(values).max().orElse(0));
    }

    private static boolean ties(double a, double b) {
        return Math.abs(a - b) <= TIE * Math.max(Math.abs(a), Math.abs(b));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
