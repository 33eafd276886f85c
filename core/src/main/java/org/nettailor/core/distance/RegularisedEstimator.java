package org.nettailor.core.distance;

import java.util.stream.IntStream;
import org.nettailor.core.BadInputException;
import org.nettailor.core.internal.Balance;
import org.nettailor.core.internal.Shrinkage;
import org.nettailor.core.measures.Profile;

/** Estimates p and Π over the classes that either network occupies, with half a node added to each class. */
final class RegularisedEstimator {
    private RegularisedEstimator() {}

    static Distance between(Profile a, Profile b) {
        int[] classes = IntStream.range(0, Math.max(a.classes(), b.classes()))
                .filter(c -> a.nodes(c) > 0 || b.nodes(c) > 0)
                .toArray();
        return estimate(a, classes).distanceTo(estimate(b, classes));
    }

    private static Structure estimate(Profile profile, int[] classes) {
        long nodes = profile.nodes();
        long edges = profile.edges();
        if (edges == 0) {
            throw new BadInputException("A network with no edge has no distance to another.");
        }
        double[] p = new double[classes.length];
        double[] w = new double[classes.length];
        double[][] kernel = new double[classes.length][classes.length];
        for (int i = 0; i < classes.length; i++) {
            int a = classes[i];
            p[i] = (profile.nodes(a) + 0.5) / (nodes + classes.length / 2.0);
            w[i] = profile.ends(a) / (2.0 * edges);
            for (int j = 0; j < classes.length; j++) {
                int b = classes[j];
                kernel[i][j] = Shrinkage.ratio(profile.pairs(a, b), profile.ends(a), profile.ends(b), edges);
            }
        }
        return new Structure(2.0 * edges / nodes, p, w, Balance.of(kernel, w));
    }
}
