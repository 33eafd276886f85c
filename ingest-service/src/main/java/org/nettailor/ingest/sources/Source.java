package org.nettailor.ingest.sources;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.nettailor.ingest.sources.runs.Run;

/**
 * A source as the routes show it, with its credentials masked.
 *
 * @param declared whether it comes from the configuration, and so cannot be changed over HTTP
 * @param settled whether every run that was asked for has ended
 */
public record Source(
        UUID id,
        String name,
        String kind,
        Map<String, String> parameters,
        Map<String, String> options,
        Map<String, String> labels,
        String every,
        boolean declared,
        boolean running,
        Instant nextRunAt,
        @Nullable Run lastRun,
        @JsonIgnore boolean settled) {}
