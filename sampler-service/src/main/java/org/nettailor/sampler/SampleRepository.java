package org.nettailor.sampler;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.graph.GraphCodec;
import org.nettailor.core.sampling.Trace;

/** Every sample's observables, and the graphs that are kept. */
@Singleton
class SampleRepository {
    private static final int CHUNKS_PER_FETCH = 16;

    private final Jdbi jdbi;

    SampleRepository(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    void insert(Handle transaction, UUID jobId, SliceWork work) {
        List<SliceWork.Row> rows = work.rows();
        if (!rows.isEmpty()) {
            transaction.execute(
                    "INSERT INTO sampler.trace VALUES (?, ?, ?, ?)",
                    jobId,
                    rows.get(0).number(),
                    rows.stream().mapToInt(SliceWork.Row::number).toArray(),
                    rows.stream()
                            .flatMapToDouble(row -> Arrays.stream(row.values()))
                            .toArray());
        }
        work.kept()
                .forEach(kept -> transaction.execute(
                        "INSERT INTO sampler.sample VALUES (?, ?, ?)", jobId, kept.number(), kept.graph()));
    }

    /** The samples drawn so far. */
    Trace trace(UUID jobId, int samples, int chains) {
        Trace trace = new Trace(samples, chains);
        jdbi.useTransaction(transaction -> transaction
                .select("SELECT numbers, \"values\" FROM sampler.trace WHERE job_id = ?", jobId)
                .setFetchSize(CHUNKS_PER_FETCH)
                .reduceRows(trace, (into, row) -> {
                    int[] numbers = row.getColumn("numbers", int[].class);
                    double[] values = row.getColumn("values", double[].class);
                    int width = values.length / numbers.length;
                    for (int i = 0; i < numbers.length; i++) {
                        into.add(numbers[i], Arrays.copyOfRange(values, i * width, (i + 1) * width));
                    }
                    return into;
                }));
        return trace;
    }

    List<Integer> keptNumbers(UUID jobId) {
        return jdbi.withHandle(
                handle -> handle.select("SELECT number FROM sampler.sample WHERE job_id = ? ORDER BY number", jobId)
                        .mapTo(Integer.class)
                        .list());
    }

    Optional<Graph> graph(UUID jobId, int number) {
        return jdbi.withHandle(handle -> handle.select(
                                "SELECT graph FROM sampler.sample WHERE job_id = ? AND number = ?", jobId, number)
                        .mapTo(byte[].class)
                        .findOne())
                .map(GraphCodec::decode);
    }
}
