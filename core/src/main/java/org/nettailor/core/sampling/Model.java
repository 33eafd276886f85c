package org.nettailor.core.sampling;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.nettailor.core.BadInputException;

/** A null model. Each keeps the degrees, and gives a graph a probability proportional to its edges' weights. */
public enum Model {
    /** Every graph with the degrees is equally likely. */
    DEGREE(Moves.FREE, false, (ensemble, shares) -> (a, b) -> 0),
    /** Keeps Π(k,k′) on average: the paper's canonical ensemble. */
    TAILORED(Moves.BOTH, true, Ensemble::tailoredKernel),
    /** Every graph with exactly the same Π(k,k′) is equally likely. */
    JOINT_DEGREE(Moves.SAME_DEGREE, false, Ensemble::tailoredKernel),
    /** Weights 1 / (1 + |k−k′|ⁿ). */
    ASSORTATIVE(Moves.FREE, true, (ensemble, shares) -> new PowerKernel(shares, ensemble.exponent(), true)),
    /** Weights |k−k′|ⁿ. */
    DISASSORTATIVE(Moves.FREE, true, (ensemble, shares) -> new PowerKernel(shares, ensemble.exponent(), false)),
    /** Weights from the user's table. */
    KERNEL(Moves.FREE, true, Ensemble::tableKernel);

    private final Moves moves;
    private final boolean weighted;

    @SuppressWarnings("ImmutableEnumChecker") // the lambdas above capture nothing
    private final BiFunction<Ensemble, DegreeShares, Kernel> kernel;

    Model(Moves moves, boolean weighted, BiFunction<Ensemble, DegreeShares, Kernel> kernel) {
        this.moves = moves;
        this.weighted = weighted;
        this.kernel = kernel;
    }

    /** By the name that users write, such as {@code joint-degree}. */
    public static Model named(String name) {
        for (Model model : values()) {
            if (model.toString().equals(name)) {
                return model;
            }
        }
        throw new BadInputException("There is no model '" + name + "'. The models are "
                + Arrays.stream(values()).map(Model::toString).collect(Collectors.joining(", ")) + ".");
    }

    Moves moves() {
        return moves;
    }

    /** Whether the chain consults the kernel; if not, the kernel only states the target. */
    boolean weighted() {
        return weighted;
    }

    Kernel kernel(Ensemble ensemble, DegreeShares shares) {
        return kernel.apply(ensemble, shares);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
