package org.nettailor.sampler;

import java.util.UUID;
import org.nettailor.events.ChainSlice;

/** The work that takes a chain on from one of its checkpoints. */
public record Slice(UUID jobId, int chain, long sequence) {
    static Slice of(ChainSlice event) {
        return new Slice(UUID.fromString(event.getJobId()), event.getChain(), event.getSequence());
    }

    ChainSlice event() {
        return new ChainSlice(jobId.toString(), chain, sequence);
    }

    Slice next() {
        return new Slice(jobId, chain, sequence + 1);
    }
}
