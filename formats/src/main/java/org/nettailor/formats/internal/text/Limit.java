package org.nettailor.formats.internal.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;

/** The settings that bound a read, and the refusals that name them. */
public enum Limit {
    EDGES("edges", 1L << 28),
    NODES("nodes", 1L << 28),
    UNPACKED_BYTES("bytes unpacked", Long.MAX_VALUE),
    LINE_BYTES("bytes in one line or value", 1L << 29),
    DEPTH("levels of nesting", 2000);

    private final String unit;
    private final long ceiling;

    Limit(String unit, long ceiling) {
        this.unit = unit;
        this.ceiling = ceiling;
    }

    /** The refusal of {@code subject}, such as "The file" or "Line 3", for going past {@code most}. */
    public BadInputException passedBy(String subject, long most) {
        return new BadInputException(
                subject + " has more than " + most + " " + unit + ", which is the limit. " + setting() + " sets it.");
    }

    public long lookUp(Function<String, @Nullable String> settings, long usual) {
        String given = settings.apply(setting());
        if (given == null || given.isBlank()) {
            return usual;
        }
        long value = given.strip().matches("\\d{1,18}") ? Long.parseLong(given.strip()) : 0;
        if (value < 1 || value > ceiling) {
            throw new BadInputException(
                    setting() + " must be a whole number from 1 to " + ceiling + ", not " + Words.quoted(given) + ".");
        }
        return value;
    }

    private String setting() {
        return "NETTAILOR_LIMITS_MAX_" + name();
    }
}
