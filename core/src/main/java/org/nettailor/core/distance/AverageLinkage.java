package org.nettailor.core.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * UPGMA by the nearest-neighbour chain (Murtagh 1983): follow nearest neighbours until two clusters are each other's,
 * merge them, and go on from the rest of the chain. A cluster lives in the row of its lowest member.
 */
final class AverageLinkage {
    private record Step(int kept, int absorbed, double height, int size) {}

    private AverageLinkage() {}

    static List<Tree.Merge> merges(double[][] distances) {
        int count = distances.length;
        double[][] between = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
        int[] size = new int[count];
        Arrays.fill(size, 1);
        double[] heightOf = new double[count];
        int[] chain = new int[count + 1];
        int length = 0;
        List<Step> steps = new ArrayList<>();
        while (steps.size() < count - 1) {
            if (length == 0) {
                chain[length++] = 0;
            }
            int last = chain[length - 1];
            int previous = length > 1 ? chain[length - 2] : -1;
            int nearest = nearest(between[last], size, last, previous);
            if (nearest != previous) {
                chain[length++] = nearest;
                continue;
            }
            length -= 2;
            int kept = Math.min(last, nearest);
            int absorbed = Math.max(last, nearest);
            // Rounding in the means must not put a merge below its children, or sorting would reorder them.
            heightOf[kept] = Math.max(between[kept][absorbed], Math.max(heightOf[kept], heightOf[absorbed]));
            int total = size[kept] + size[absorbed];
            for (int other = 0; other < count; other++) {
                between[kept][other] =
                        (size[kept] * between[kept][other] + size[absorbed] * between[absorbed][other]) / total;
                between[other][kept] = between[kept][other];
            }
            size[kept] = total;
            size[absorbed] = 0;
            steps.add(new Step(kept, absorbed, heightOf[kept], total));
        }
        return numbered(steps, count);
    }

    /** Ties go to the cluster that the chain came from, so that it cannot cycle. */
    private static int nearest(double[] row, int[] size, int self, int previous) {
        int nearest = previous;
        for (int other = 0; other < row.length; other++) {
            if (other != self && size[other] > 0 && (nearest < 0 || row[other] < row[nearest])) {
                nearest = other;
            }
        }
        return nearest;
    }

    private static List<Tree.Merge> numbered(List<Step> steps, int leaves) {
        steps.sort(Comparator.comparingDouble(Step::height));
        int[] nodeIn = new int[leaves];
        Arrays.setAll(nodeIn, row -> row);
        List<Tree.Merge> merges = new ArrayList<>();
        for (Step step : steps) {
            merges.add(new Tree.Merge(nodeIn[step.kept()], nodeIn[step.absorbed()], step.height(), step.size()));
            nodeIn[step.kept()] = leaves + merges.size() - 1;
        }
        return merges;
    }
}
