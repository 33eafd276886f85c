package org.nettailor.core.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Networks as points on a plane: classical multidimensional scaling of √distance on the two largest positive
 * eigenvalues. An axis whose eigenvalue is not positive is all zeros.
 *
 * @param eigenvalues the sum of squares along x and along y
 */
public record Embedding(List<Point> points, List<Double> eigenvalues) {
    private static final double NEGLIGIBLE = 1e-10;

    /** One network's place. */
    public record Point(double x, double y) {}

    public Embedding {
        points = List.copyOf(points);
        eigenvalues = List.copyOf(eigenvalues);
    }

    /** From a symmetric matrix of finite distances. Only the leading eigenvectors are found, at O(n²) a step. */
    public static Embedding classical(double[][] distances) {
        int count = distances.length;
        double[][] gram = doublyCentred(distances);
        double scale = Arrays.stream(gram)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        List<double[]> found = new ArrayList<>();
        List<Double> eigenvalues = new ArrayList<>();
        double[][] axes = new double[2][count];
        for (double[] axis : axes) {
            double value = 0;
            if (found.size() < count - 1 && scale > 0) {
                double[] vector = Lanczos.leading(gram, found, scale);
                found.add(vector);
                double rayleigh = Lanczos.dot(vector, Lanczos.times(gram, vector));
                value = rayleigh > NEGLIGIBLE * scale ? rayleigh : 0;
                double length = Math.sqrt(value) * orientation(vector);
                Arrays.setAll(axis, i -> length * vector[i] + 0.0);
            }
            eigenvalues.add(value);
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new Point(axes[0][i], axes[1][i]));
        }
        return new Embedding(points, eigenvalues);
    }

    /** −½ J D J. The squares of √distance are the distances themselves. */
    private static double[][] doublyCentred(double[][] distances) {
        double[] mean = Arrays.stream(distances)
                .mapToDouble(row -> Arrays.stream(row).average().orElse(0))
                .toArray();
        double overall = Arrays.stream(mean).average().orElse(0);
        double[][] gram = new double[mean.length][mean.length];
        for (int i = 0; i < mean.length; i++) {
            for (int j = 0; j < mean.length; j++) {
                gram[i][j] = (mean[i] + mean[j] - overall - distances[i][j]) / 2;
            }
        }
        return gram;
    }

    /** The sign that puts the farthest point on the positive side, so that the map does not flip between calls. */
    private static double orientation(double[] vector) {
        double farthest = 0;
        for (double value : vector) {
            farthest = Math.abs(value) > Math.abs(farthest) ? value : farthest;
        }
        return Math.signum(farthest);
    }
}
