package org.nettailor.core.internal;

import java.util.Arrays;
import org.nettailor.core.BadInputException;

/**
 * Scales a symmetric kernel K to the degree correlations that it produces, K(k,k′) / (F(k) F(k′)), where F(k) = Σ w(k′)
 * K(k,k′) / F(k′). Iterating that equation oscillates, so each round takes the geometric mean of old and new.
 */
public final class Balance {
    private static final double TOLERANCE = 1e-13;
    private static final long MAX_PRODUCTS = 1_000_000_000L;
    private static final int MIN_ROUNDS = 500;
    private static final int MAX_ROUNDS = 200_000;

    private Balance() {}

    /**
     * Rows with w = 0 are scaled too.
     *
     * @throws BadInputException if the kernel's zeros leave no solution
     */
    public static double[][] of(double[][] kernel, double[] w) {
        double[] f = factors(kernel, w);
        double[][] balanced = new double[w.length][w.length];
        for (int a = 0; a < w.length; a++) {
            for (int b = 0; b < w.length; b++) {
                balanced[a][b] = kernel[a][b] == 0 ? 0 : kernel[a][b] / (f[a] * f[b]);
            }
        }
        return balanced;
    }

    private static double[] factors(double[][] kernel, double[] w) {
        int size = w.length;
        long rounds = Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, MAX_PRODUCTS / ((long) size * size)));
        double[] f = new double[size];
        double[] share = new double[size];
        Arrays.fill(f, 1);
        for (long round = 0; round < rounds; round++) {
            for (int b = 0; b < size; b++) {
                share[b] = w[b] == 0 ? 0 : w[b] / f[b];
            }
            double error = 0;
            for (int a = 0; a < size; a++) {
                double sum = dot(kernel[a], share);
                if (w[a] == 0) {
                    f[a] = sum;
                } else {
                    error = Math.max(error, Math.abs(sum / f[a] - 1));
                    f[a] = Math.sqrt(f[a] * sum);
                }
            }
            if (error < TOLERANCE) {
                return f;
            }
            if (!Double.isFinite(error)) {
                break;
            }
        }
        throw new BadInputException("The kernel predicts no degree correlations for these degrees: its zero or"
                + " vanishing weights leave some degree without enough partners.");
    }

    private static double dot(double[] row, double[] share) {
        double sum = 0;
        for (int b = 0; b < row.length; b++) {
            sum += row[b] * share[b];
        }
        return sum;
    }
}
