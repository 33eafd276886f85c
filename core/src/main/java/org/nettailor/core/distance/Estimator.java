package org.nettailor.core.distance;

import java.util.Locale;
import org.nettailor.core.BadInputException;

/** The two ways to estimate a {@link Distance}. */
public enum Estimator {
    REGULARISED,
    RAW;

    public static Estimator named(String name) {
        return switch (name) {
            case "regularised", "regularized" -> REGULARISED;
            case "raw" -> RAW;
            default -> throw new BadInputException("There is no estimator '" + name + "'. Use regularised or raw.");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
