package org.nettailor.sampler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.sampling.Observable;

/**
 * The data of a {@code checkpoint} server-sent event.
 *
 * @param chain from 1, as in the trace
 * @param progress the whole job's; the counts are this chain's
 * @param trace the slice's samples, evenly thinned to a number that a live chart can use
 */
public record CheckpointNotice(
        int chain,
        long sequence,
        double progress,
        int samples,
        long attempts,
        long accepted,
        List<Map<String, @Nullable Number>> trace) {
    private static final int MAX_POINTS = 50;

    static CheckpointNotice of(Slice next, SliceWork work, double progress) {
        List<Map<String, @Nullable Number>> trace = new ArrayList<>();
        int stride = (work.rows().size() + MAX_POINTS - 1) / MAX_POINTS;
        for (int i = 0; i < work.rows().size(); i += stride) {
            trace.add(point(work.rows().get(i)));
        }
        return new CheckpointNotice(
                next.chain() + 1,
                next.sequence(),
                progress,
                work.checkpoint().samples(),
                work.checkpoint().attempts(),
                work.checkpoint().accepted(),
                trace);
    }

    private static Map<String, @Nullable Number> point(SliceWork.Row row) {
        Map<String, @Nullable Number> point = new LinkedHashMap<>();
        point.put("sample", row.number());
        Observable[] observables = Observable.values();
        for (int i = 0; i < observables.length; i++) {
            point.put(observables[i].key(), Double.isNaN(row.values()[i]) ? null : row.values()[i]);
        }
        return point;
    }
}
