package org.nettailor.sampler;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.sampling.JobResult;

/**
 * A job as its routes show it.
 *
 * @param state queued, running, finished, failed or cancelled
 * @param result null unless it has finished
 * @param error null unless it has failed
 */
public record Job(
        UUID id,
        String state,
        double progress,
        boolean baseline,
        @Nullable String networkName,
        @Nullable Integer networkVersion,
        JobRequest request,
        @Schema(implementation = JobResult.class) @Nullable JsonNode result,
        @Nullable String error,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {

    boolean ended() {
        return finishedAt != null;
    }
}
