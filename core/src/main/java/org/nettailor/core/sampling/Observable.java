package org.nettailor.core.sampling;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.nettailor.core.internal.Cycles;
import org.nettailor.core.internal.JointDegrees;
import org.nettailor.core.internal.Ranking;

/** What is measured on every sample. Stored traces list values in this order, so new ones go at the end. */
public enum Observable {
    TRIANGLES("triangles", graph -> graph.cycles().triangles()),
    SQUARES("squares", graph -> graph.cycles().squares()),
    TRANSITIVITY("transitivity", graph -> graph.cycles().transitivity()),
    MEAN_CLUSTERING("meanClustering", graph -> graph.cycles().meanClustering()),
    ASSORTATIVITY("assortativity", graph -> graph.joint().assortativity()),
    WIRING_COMPLEXITY("wiringComplexity", graph -> graph.joint().wiringComplexity()),
    HAMMING("hamming", Counted::hamming);

    private record Counted(Cycles cycles, JointDegrees joint, double hamming) {}

    private final String key;

    @SuppressWarnings("ImmutableEnumChecker") // the lambdas above capture nothing
    private final ToDoubleFunction<Counted> value;

    Observable(String key, ToDoubleFunction<Counted> value) {
        this.key = key;
        this.value = value;
    }

    /** The name in JSON and CSV. */
    public String key() {
        return key;
    }

    /** Every observable in order, with NaN for one that is not defined. */
    static double[] measure(Ranking ranking, int[] ends, double hamming) {
        Counted counted = new Counted(Cycles.count(ranking, ends), new JointDegrees(ranking, ends), hamming);
        return Arrays.stream(values())
                .mapToDouble(observable -> observable.value.applyAsDouble(counted))
                .toArray();
    }
}
