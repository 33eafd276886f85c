package org.nettailor.sampler;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.measures.Profile;
import org.nettailor.platform.networks.Network;

/** A job that is about to be stored, with its request resolved. */
record NewJob(
        UUID id,
        @Nullable Network network,
        JobRequest request,
        int chains,
        @Nullable Profile borrowed,
        boolean baseline,
        @Nullable Retry retry) {

    /** An Idempotency-Key, and the digest of the request that came with it. */
    record Retry(String key, String digest) {}
}
