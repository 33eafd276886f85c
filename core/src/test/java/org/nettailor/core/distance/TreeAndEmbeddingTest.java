package org.nettailor.core.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class TreeAndEmbeddingTest {
    @Property(seed = "1", tries = 60)
    void everyMergeJoinsTheClosestClustersAtTheirMeanDistance(
            @ForAll @IntRange(min = 1, max = 25) int count, @ForAll long seed) {
        double[][] distances = randomMatrix(count, seed);
        List<List<Integer>> members = new ArrayList<>();
        IntStream.range(0, count).forEach(leaf -> members.add(List.of(leaf)));
        List<List<Integer>> open = new ArrayList<>(members);

        Tree tree = Tree.averageLinkage(distances);

        for (Tree.Merge merge : tree.merges()) {
            List<Integer> left = members.get(merge.left());
            List<Integer> right = members.get(merge.right());
            assertThat(merge.height()).isCloseTo(mean(distances, left, right), within(1e-12));
            open.forEach(a -> open.stream()
                    .filter(b -> !a.equals(b))
                    .forEach(b -> assertThat(mean(distances, a, b)).isGreaterThan(merge.height() - 1e-12)));
            List<Integer> joined = new ArrayList<>(left);
            joined.addAll(right);
            members.add(joined);
            open.removeAll(List.of(left, right));
            open.add(joined);
        }
        assertThat(open).containsExactly(tree.order());
    }

    @Test
    void newickQuotesNamesAndHalvesHeights() {
        Tree tree = Tree.averageLinkage(new double[][] {{0, 6, 2}, {6, 0, 10}, {2, 10, 0}});

        assertThat(tree.newick(List.of("a", "it's (b)", "c_1"))).isEqualTo("((a:1.0,'c_1':1.0):3.0,'it''s (b)':4.0);");
    }

    @Property(seed = "2", tries = 40)
    void theMapTakesTheLargestPositiveEigenvaluesOfAFullDecomposition(
            @ForAll @IntRange(min = 2, max = 120) int count, @ForAll long seed) {
        double[][] distances = randomMatrix(count, seed);
        RealMatrix centring = MatrixUtils.createRealIdentityMatrix(count).scalarAdd(-1.0 / count);
        RealMatrix gram = centring.multiply(MatrixUtils.createRealMatrix(distances))
                .multiply(centring)
                .scalarMultiply(-0.25);
        double[] all = new EigenDecompositionSymmetric(gram.add(gram.transpose())).getEigenvalues();

        Embedding map = Embedding.classical(distances);

        assertThat(map.points().stream().mapToDouble(p -> p.x() * p.x()).sum()).isCloseTo(all[0], within(1e-8));
        assertThat(map.points().stream().mapToDouble(p -> p.y() * p.y()).sum())
                .isCloseTo(Math.max(0, all[1]), within(1e-8));
    }

    @Test
    void theCornersOfASquareComeBackThoughBothEigenvaluesAreEqual() {
        double[][] squared = {{0, 1, 2, 1}, {1, 0, 1, 2}, {2, 1, 0, 1}, {1, 2, 1, 0}};

        List<Embedding.Point> points = Embedding.classical(squared).points();

        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                double apart = Math.hypot(
                        points.get(a).x() - points.get(b).x(),
                        points.get(a).y() - points.get(b).y());
                assertThat(apart * apart).isCloseTo(squared[a][b], within(1e-9));
            }
        }
    }

    @Test
    void noNetworksAndEqualNetworksHaveATrivialMap() {
        assertThat(Embedding.classical(new double[0][0]).points()).isEmpty();
        assertThat(Embedding.classical(new double[3][3]).points()).containsOnly(new Embedding.Point(0, 0));
    }

    private static double mean(double[][] distances, List<Integer> left, List<Integer> right) {
        return left.stream()
                .flatMapToDouble(a -> right.stream().mapToDouble(b -> distances[a][b]))
                .average()
                .orElseThrow();
    }

    /** Few different values, so that there are ties, and far from Euclidean. */
    private static double[][] randomMatrix(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] distances = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                distances[a][b] = Math.pow(random.nextInt(1, 12) / 7.0, 3);
                distances[b][a] = distances[a][b];
            }
        }
        return distances;
    }
}
