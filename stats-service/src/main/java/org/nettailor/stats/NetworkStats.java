package org.nettailor.stats;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;
import org.nettailor.core.measures.Measures;

/** The fields of {@code nettailor stats --json}, and which stored network they belong to. */
public record NetworkStats(
        UUID id,
        String name,
        int version,
        boolean newest,
        Map<String, String> labels,
        @JsonUnwrapped Measures measures,
        JsonNode input) {}
