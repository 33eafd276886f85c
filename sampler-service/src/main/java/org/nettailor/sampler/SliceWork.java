package org.nettailor.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.nettailor.core.graph.GraphCodec;
import org.nettailor.core.sampling.Chain;
import org.nettailor.core.sampling.Checkpoint;
import org.nettailor.core.sampling.Sample;

/** What one slice of a chain produced. */
@SuppressWarnings("ArrayRecordComponent") // only carried to the database, never compared
record SliceWork(Checkpoint checkpoint, double progress, boolean finished, List<Row> rows, List<Kept> kept) {
    private static final int MAX_ROWS = 20_000;
    private static final int MAX_KEPT_BYTES = 16 << 20;

    record Row(int number, double[] values) {}

    record Kept(int number, byte[] graph) {}

    /** Takes at least one step, and stops early rather than hold much in memory. */
    static SliceWork of(Chain chain, int keep, BooleanSupplier timeIsUp) {
        List<Row> rows = new ArrayList<>();
        List<Kept> kept = new ArrayList<>();
        long keptBytes = 0;
        do {
            Sample sample = chain.advance();
            if (sample != null) {
                rows.add(new Row(sample.number(), sample.values()));
                if (sample.number() <= keep) {
                    byte[] graph = GraphCodec.encode(sample.graph());
                    kept.add(new Kept(sample.number(), graph));
                    keptBytes += graph.length;
                }
            }
        } while (!chain.finished() && rows.size() < MAX_ROWS && keptBytes < MAX_KEPT_BYTES && !timeIsUp.getAsBoolean());
        return new SliceWork(chain.checkpoint(), chain.progress(), chain.finished(), rows, kept);
    }
}
