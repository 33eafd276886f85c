package org.nettailor.sampler;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.sampling.JobResult;
import org.nettailor.events.JobFinished;
import org.nettailor.platform.database.Gauges;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.database.Locks;
import org.nettailor.platform.events.Outbox;
import org.nettailor.topics.Topic;

/**
 * Moves jobs between their states. Kafka has no priorities, so baselines wait in the database and only a few are admitted
 * at a time: a user's job then has few slices ahead of it, however many baselines are queued.
 */
@Singleton
class Lifecycle {
    /** The data of the {@code finished} server-sent event. */
    public record Ending(String state, @Nullable String error) {}

    private final Jdbi jdbi;
    private final ChainRepository chains;
    private final EventLog log;
    private final Outbox outbox;
    private final int baselinesAtOnce;

    Lifecycle(Jdbi jdbi, ChainRepository chains, EventLog log, Outbox outbox, SamplerConfig config, Gauges gauges) {
        this.jdbi = jdbi;
        this.chains = chains;
        this.log = log;
        this.outbox = outbox;
        this.baselinesAtOnce = config.baselines().concurrency();
        gauges.add(
                "nettailor.sampler.jobs.active",
                "Jobs queued or running",
                "SELECT count(*) FROM sampler.job WHERE active");
        gauges.add(
                "nettailor.sampler.chains.due",
                "Chains with a slice waiting or running, which is how many threads could be busy",
                "SELECT count(*) FROM sampler.chain JOIN sampler.job ON id = job_id WHERE active AND admitted AND NOT finished");
    }

    void publishSlices(Handle transaction, UUID jobId) {
        chains.due(transaction, jobId)
                .forEach(slice -> outbox.add(transaction, Topic.CHAIN_SLICE, jobId, slice.event()));
    }

    /** Called whenever a baseline is queued or a place may have come free. */
    void admitBaselines(Handle transaction) {
        Locks.exclusive(transaction, "baseline admission");
        transaction
                .select("""
                        UPDATE sampler.job SET admitted = true WHERE id = ANY (ARRAY(
                            SELECT id FROM sampler.job WHERE active AND baseline AND NOT admitted ORDER BY id
                            LIMIT greatest(0, ? - (SELECT count(*) FROM sampler.job WHERE active AND baseline AND admitted))
                            FOR UPDATE SKIP LOCKED))
                        RETURNING id""", baselinesAtOnce)
                .mapTo(UUID.class)
                .list()
                .forEach(jobId -> publishSlices(transaction, jobId));
    }

    void finish(UUID jobId, JobResult result) {
        end(jobId, new Ending("finished", null), JsonColumns.write(result), false);
    }

    void fail(UUID jobId, String error) {
        end(jobId, new Ending("failed", error), null, false);
    }

    /** Fails a job whose slice became a dead letter, in a way that a replay can undo. */
    void interrupt(UUID jobId, String cause) {
        end(jobId, new Ending("failed", cause), null, true);
    }

    void cancel(UUID jobId) {
        end(jobId, new Ending("cancelled", null), null, false);
    }

    void delete(UUID jobId) {
        jdbi.useTransaction(transaction -> {
            transaction.execute("DELETE FROM sampler.job WHERE id = ?", jobId);
            admitBaselines(transaction);
        });
    }

    /** Takes an interrupted job up again once none of its slices is a dead letter. */
    void resumeIfReplayed(UUID jobId) {
        jdbi.useTransaction(transaction -> {
            int resumed = transaction.execute("""
                    UPDATE sampler.job SET state = 'running', resumable = false, error = NULL, finished_at = NULL
                    WHERE id = ? AND resumable AND NOT EXISTS (SELECT FROM platform.dead_letter WHERE key = CAST(job.id AS text))""", jobId);
            if (resumed == 1) {
                publishSlices(transaction, jobId);
            }
        });
    }

    /** Slices that are in Kafka after all turn stale when their twins have run. */
    void repair() {
        jdbi.useTransaction(transaction -> {
            transaction
                    .select("SELECT id FROM sampler.job WHERE active AND admitted ORDER BY id")
                    .mapTo(UUID.class)
                    .list()
                    .forEach(jobId -> publishSlices(transaction, jobId));
            admitBaselines(transaction);
        });
    }

    /** Does nothing to a job that has ended already. */
    private void end(UUID jobId, Ending ending, @Nullable String result, boolean resumable) {
        jdbi.useTransaction(transaction -> transaction
                .createQuery("""
                        UPDATE sampler.job
                        SET state = :state, error = :error, result = CAST(:result AS json), resumable = :resumable, finished_at = now()
                        WHERE id = :id AND active RETURNING network_id""")
                .bind("id", jobId)
                .bindMethods(ending)
                .bind("result", result)
                .bind("resumable", resumable)
                .map((row, context) ->
                        new JobFinished(jobId.toString(), row.getString("network_id"), ending.state(), ending.error()))
                .findOne()
                .ifPresent(event -> {
                    if (!resumable) {
                        chains.discard(transaction, jobId);
                    }
                    log.append(transaction, jobId, "finished", ending);
                    outbox.add(transaction, Topic.JOB_FINISHED, jobId, event);
                    admitBaselines(transaction);
                }));
    }
}
