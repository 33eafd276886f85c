package org.nettailor.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/** Takes and prints measurements. Two sides are measured in turn, so that a noisy machine slows both alike. */
record Report(int rounds) {
    /** Both sides' medians over the rounds, and the median and range of first / second. */
    record Turns(double first, double second, double ratio, double lowest, double highest) {}

    Turns inTurn(DoubleSupplier first, DoubleSupplier second) {
        double[] firsts = new double[rounds];
        double[] seconds = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            firsts[round] = first.getAsDouble();
            seconds[round] = second.getAsDouble();
            ratios[round] = firsts[round] / seconds[round];
        }
        return new Turns(
                quantile(firsts, 0.5),
                quantile(seconds, 0.5),
                quantile(ratios, 0.5),
                quantile(ratios, 0),
                quantile(ratios, 1));
    }

    void ratio(String what, String goal, String unit, DoubleSupplier first, DoubleSupplier second) {
        Turns turns = inTurn(first, second);
        line(
                "%s: %.2f× (%.2f–%.2f; goal %s) = %.3g / %.3g %s",
                what, turns.ratio, turns.lowest, turns.highest, goal, turns.first, turns.second, unit);
    }

    @FormatMethod
    void line(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** By nearest rank. */
    static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }

    static double seconds(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e9;
    }
}
