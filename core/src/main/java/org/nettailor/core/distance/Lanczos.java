package org.nettailor.core.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * The eigenvector of a symmetric matrix's largest eigenvalue, by restarted Lanczos iteration with full
 * reorthogonalisation. Power iteration would find the eigenvalue largest in size, which here may be negative.
 */
final class Lanczos {
    private static final int STEPS = 30;
    private static final int RESTARTS = 40;
    private static final double TOLERANCE = 1e-11;

    private Lanczos() {}

    /**
     * The leading unit eigenvector among those orthogonal to the unit vectors in {@code excluded}.
     *
     * @param scale the size of the matrix's largest entry
     */
    static double[] leading(double[][] matrix, List<double[]> excluded, double scale) {
        double[] vector = new SplittableRandom(excluded.size())
                .doubles(matrix.length, -1, 1)
                .toArray();
        orthonormalise(vector, excluded);
        for (int restart = 0; restart < RESTARTS; restart++) {
            vector = improved(matrix, vector, excluded, scale);
            List<double[]> known = new ArrayList<>(excluded);
            known.add(vector);
            if (orthonormalise(times(matrix, vector), known) < TOLERANCE * scale * matrix.length) {
                break;
            }
        }
        return vector;
    }

    private static double[] improved(double[][] matrix, double[] start, List<double[]> excluded, double scale) {
        List<double[]> basis = new ArrayList<>(excluded);
        double[][] projected = new double[STEPS + 1][STEPS + 1];
        double[] current = start;
        int size = 0;
        for (double residual = scale; size < STEPS && residual > TOLERANCE * scale; size++) {
            basis.add(current);
            double[] next = times(matrix, current);
            projected[size][size] = dot(next, current);
            residual = orthonormalise(next, basis);
            projected[size][size + 1] = residual;
            projected[size + 1][size] = residual;
            current = next;
        }
        double[] weights = new EigenDecompositionSymmetric(
                        MatrixUtils.createRealMatrix(projected).getSubMatrix(0, size - 1, 0, size - 1))
                .getEigenvector(0)
                .toArray();
        double[] best = new double[start.length];
        for (int step = 0; step < size; step++) {
            add(best, weights[step], basis.get(excluded.size() + step));
        }
        orthonormalise(best, excluded);
        return best;
    }

    /** Returns the length that was left to normalise. The second pass removes what rounding left of the first. */
    private static double orthonormalise(double[] vector, List<double[]> against) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] unit : against) {
                add(vector, -dot(vector, unit), unit);
            }
        }
        double length = Math.sqrt(dot(vector, vector));
        if (length > 0) {
            Arrays.setAll(vector, i -> vector[i] / length);
        }
        return length;
    }

    static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] to, double factor, double[] vector) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * vector[i];
        }
    }
}
