package org.nettailor.platform.networks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nettailor.core.BadInputException;
import org.nettailor.platform.web.Parameters;

/** The short texts by which networks are grouped, such as {@code method:y2h}. */
public final class Labels {
    private static final int MAX_LABELS = 50;
    private static final int MAX_KEY = 100;
    private static final int MAX_VALUE = 500;

    private Labels() {}

    /** From {@code key:value} texts; the value may hold more colons. */
    public static Map<String, String> parse(List<String> pairs) {
        Map<String, String> labels = new TreeMap<>();
        for (String pair : pairs) {
            int colon = pair.indexOf(':');
            if (colon < 0) {
                throw new BadInputException("The label '" + pair + "' has no colon. Write it as key:value.");
            }
            String key = pair.substring(0, colon).strip();
            String value = pair.substring(colon + 1).strip();
            String earlier = labels.put(key, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException("The label '" + key + "' is given two values. A label has one.");
            }
        }
        return checked(labels);
    }

    public static Map<String, String> checked(Map<String, String> labels) {
        if (labels.size() > MAX_LABELS) {
            throw new BadInputException("A network may have at most " + MAX_LABELS + " labels.");
        }
        Map<String, String> checked = new TreeMap<>();
        labels.forEach((key, value) -> {
            if (key.contains(":")) {
                throw new BadInputException("The label key '" + key + "' may not hold a colon.");
            }
            checked.put(
                    Parameters.line("A label's key", key, MAX_KEY),
                    Parameters.line("The label '" + key + "'", value, MAX_VALUE));
        });
        return checked;
    }
}
