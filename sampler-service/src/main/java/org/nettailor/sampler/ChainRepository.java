package org.nettailor.sampler;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.sampling.Checkpoint;

/** The chains' checkpoints. */
@Singleton
class ChainRepository {
    /**
     * What a slice starts from.
     *
     * @param checkpoint null for a chain's first slice
     * @param givesWay whether it is a baseline's while a user's job is waiting or running
     */
    record Start(@Nullable Checkpoint checkpoint, boolean givesWay) {}

    private final Jdbi jdbi;

    ChainRepository(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Empty if the slice is stale or its job has ended. Otherwise the job now counts as running. */
    Optional<Start> begin(Slice slice) {
        return jdbi.withHandle(handle -> {
            handle.execute(
                    "UPDATE sampler.job SET state = 'running', started_at = now() WHERE id = ? AND state = 'queued'",
                    slice.jobId());
            return handle.createQuery("""
                            SELECT checkpoint, baseline AND EXISTS (SELECT FROM sampler.job WHERE active AND NOT baseline) AS gives_way
                            FROM sampler.chain JOIN sampler.job ON id = job_id
                            WHERE job_id = :jobId AND chain = :chain AND sequence = :sequence AND active AND NOT finished""")
                    .bindMethods(slice)
                    .map((row, context) -> {
                        byte[] bytes = row.getBytes("checkpoint");
                        return new Start(bytes == null ? null : Checkpoint.decode(bytes), row.getBoolean("gives_way"));
                    })
                    .findOne();
        });
    }

    /**
     * Stores the checkpoint, unless the job has ended or another worker has done the slice, and gives the job's progress.
     * The job's row is locked first, as by everything that changes a job.
     */
    Optional<Double> advance(Handle transaction, Slice slice, SliceWork work) {
        boolean active = transaction
                .select("SELECT active FROM sampler.job WHERE id = ? FOR NO KEY UPDATE", slice.jobId())
                .mapTo(boolean.class)
                .findOne()
                .orElse(false);
        if (!active || !replaceCheckpoint(transaction, slice, work)) {
            return Optional.empty();
        }
        return transaction
                .createQuery("""
                        UPDATE sampler.job SET progress = (SELECT avg(progress) FROM sampler.chain WHERE job_id = :id)
                        WHERE id = :id RETURNING progress""")
                .bind("id", slice.jobId())
                .mapTo(Double.class)
                .findOne();
    }

    private static boolean replaceCheckpoint(Handle transaction, Slice slice, SliceWork work) {
        int replaced = transaction
                .createUpdate("""
                        UPDATE sampler.chain
                        SET sequence = sequence + 1, checkpoint = :checkpoint, progress = :progress, finished = :finished
                        WHERE job_id = :jobId AND chain = :chain AND sequence = :sequence""")
                .bindMethods(slice)
                .bind("checkpoint", work.checkpoint().encode())
                .bind("progress", work.progress())
                .bind("finished", work.finished())
                .execute();
        return replaced == 1;
    }

    /** The next slice of each unfinished chain. If all have finished, a stale one, which leads a worker to sum up. */
    List<Slice> due(Handle handle, UUID jobId) {
        return handle.createQuery("""
                        SELECT job_id, chain, sequence FROM sampler.chain
                        WHERE job_id = :id
                          AND (NOT finished OR chain = 0 AND NOT EXISTS (SELECT FROM sampler.chain WHERE job_id = :id AND NOT finished))
                        ORDER BY chain""")
                .bind("id", jobId)
                .map(ConstructorMapper.of(Slice.class))
                .list();
    }

    /** Every chain's last checkpoint if all have finished and the job still awaits its result, and otherwise none. */
    List<Checkpoint> awaitingResult(UUID jobId) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        SELECT checkpoint FROM sampler.chain JOIN sampler.job ON id = job_id
                        WHERE id = :id AND active AND NOT EXISTS (SELECT FROM sampler.chain WHERE job_id = :id AND NOT finished)""")
                .bind("id", jobId)
                .mapTo(byte[].class)
                .map(Checkpoint::decode)
                .list());
    }

    void discard(Handle transaction, UUID jobId) {
        transaction.execute("DELETE FROM sampler.chain WHERE job_id = ?", jobId);
    }
}
