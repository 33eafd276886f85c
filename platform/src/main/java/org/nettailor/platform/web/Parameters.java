package org.nettailor.platform.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;

/** Reads query parameters. Routes take them as text, since the framework's own conversion fails with a bare 404. */
public final class Parameters {
    private Parameters() {}

    public static int integer(String name, @Nullable String text, int fallback, int least, int most) {
        double value = number(name, text, fallback, least, most);
        if (value != (int) value) {
            throw new BadInputException(name + " is '" + text + "', but it must be a whole number.");
        }
        return (int) value;
    }

    public static double number(String name, @Nullable String text, double fallback, int least, int most) {
        if (text == null) {
            return fallback;
        }
        double value =
                text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    name + " is '" + text + "', but it must be a number from " + least + " to " + most + ".");
        }
        return value;
    }

    public static String choice(String name, @Nullable String text, String fallback, String... choices) {
        if (text != null && !List.of(choices).contains(text)) {
            throw new BadInputException(
                    name + " is '" + text + "', but it must be one of " + String.join(", ", choices) + ".");
        }
        return text == null ? fallback : text;
    }

    /** Text that is safe to store and to show on one line; empty when absent. */
    public static String text(String name, @Nullable String text) {
        if (text != null && text.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(name + " may not hold a control character, such as a tab or a line break.");
        }
        return text == null ? "" : text.strip();
    }

    /** As {@link #text}, but required and bounded. */
    public static String line(String name, @Nullable String text, int longest) {
        String line = text(name, text);
        if (line.isEmpty() || line.length() > longest) {
            throw new BadInputException(name + " must have from 1 to " + longest + " characters.");
        }
        return line;
    }
}
