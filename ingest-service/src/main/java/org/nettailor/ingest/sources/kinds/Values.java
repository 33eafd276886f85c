package org.nettailor.ingest.sources.kinds;

import java.util.Map;
import org.nettailor.core.BadInputException;

/** Reads the parameters of a source. */
final class Values {
    private Values() {}

    /** The value, which must have a form; "" when it is not given. */
    static String matching(Map<String, String> parameters, String key, String form, String wanted) {
        String value = parameters.getOrDefault(key, "");
        if (!value.isEmpty() && !value.matches(form)) {
            throw new BadInputException("The parameter " + key + " must be " + wanted + ".");
        }
        return value;
    }
}
