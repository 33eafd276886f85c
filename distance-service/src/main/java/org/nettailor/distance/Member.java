package org.nettailor.distance;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Map;
import java.util.UUID;

/**
 * A network as a row of the matrix.
 *
 * @param ordinal its place in the order of arrival; 0 until its row is complete
 * @param failed whether its measuring or its row was given up
 */
public record Member(
        UUID id,
        String name,
        int version,
        Map<String, String> labels,
        @JsonIgnore int ordinal,
        @JsonIgnore boolean failed) {

    boolean complete() {
        return ordinal > 0;
    }
}
