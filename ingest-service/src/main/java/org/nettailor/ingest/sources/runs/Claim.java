package org.nettailor.ingest.sources.runs;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.nettailor.ingest.sources.Definition;

/**
 * A run that one process has begun.
 *
 * @param failures the source's failed runs since its last good one
 */
record Claim(UUID run, UUID source, Definition definition, int failures) {
    private static final int MOST_DOUBLINGS = 24;

    /** How long the source rests if this run fails. What the server asked for outranks the source's own interval. */
    Duration backOff(Duration first, Duration retryAfter) {
        Duration doubled = first.multipliedBy(1L << Math.min(failures, MOST_DOUBLINGS));
        return Collections.max(List.of(retryAfter, Collections.min(List.of(doubled, definition.interval()))));
    }
}
