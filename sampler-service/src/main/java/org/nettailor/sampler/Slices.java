package org.nettailor.sampler;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.core.BadInputException;
import org.nettailor.core.sampling.Chain;
import org.nettailor.core.sampling.Checkpoint;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Sampler;
import org.nettailor.events.ChainCheckpointed;
import org.nettailor.platform.events.Inbox;
import org.nettailor.platform.events.Outbox;
import org.nettailor.platform.web.Problem;
import org.nettailor.topics.Topic;

/**
 * A worker's turn: load a checkpoint, compute outside any transaction, and commit the next checkpoint with its samples and
 * events, unless someone else got there first.
 */
@Singleton
class Slices {
    private static final Logger LOG = Logger.getLogger(Slices.class);

    /** A baseline's slice is this many times shorter while a user's job wants the worker. */
    private static final int GIVING_WAY = 40;

    /** On a huge graph a slice is stretched to this many times what it took to resume the chain. */
    private static final int WORK_PER_RESUME = 8;

    private final Jdbi jdbi;
    private final ChainRepository chains;
    private final SampleRepository samples;
    private final Samplers samplers;
    private final Lifecycle lifecycle;
    private final EventLog log;
    private final Inbox inbox;
    private final Outbox outbox;
    private final long sliceNanos;
    private final Counter attempts;

    Slices(
            Jdbi jdbi,
            ChainRepository chains,
            SampleRepository samples,
            Samplers samplers,
            Lifecycle lifecycle,
            EventLog log,
            Inbox inbox,
            Outbox outbox,
            SamplerConfig config,
            MeterRegistry metrics) {
        this.jdbi = jdbi;
        this.chains = chains;
        this.samples = samples;
        this.samplers = samplers;
        this.lifecycle = lifecycle;
        this.log = log;
        this.inbox = inbox;
        this.outbox = outbox;
        this.sliceNanos = config.slice().toNanos();
        this.attempts = metrics.counter("nettailor.sampler.attempts");
    }

    void run(Slice slice) {
        try {
            Optional<ChainRepository.Start> start = chains.begin(slice);
            if (start.isPresent()) {
                work(slice, start.get());
            } else {
                lifecycle.resumeIfReplayed(slice.jobId());
            }
            // Also after a stale slice, whose first worker may have died just before this.
            sumUpIfDone(slice.jobId());
        } catch (BadInputException impossible) {
            lifecycle.fail(slice.jobId(), String.valueOf(impossible.getMessage()));
        } catch (Problem deleted) {
            LOG.debugf("Dropped a slice: %s", deleted.getMessage());
        }
    }

    private void work(Slice slice, ChainRepository.Start start) {
        Samplers.Prepared job = samplers.of(slice.jobId());
        Checkpoint from = start.checkpoint();
        long began = System.nanoTime();
        Chain chain = from == null
                ? job.sampler().start(slice.chain())
                : job.sampler().resume(from);
        long budget = start.givesWay()
                ? sliceNanos / GIVING_WAY
                : Math.max(sliceNanos, WORK_PER_RESUME * (System.nanoTime() - began));
        SliceWork work = SliceWork.of(chain, job.keep(), () -> System.nanoTime() - began > budget || inbox.stopping());
        attempts.increment((double) (work.checkpoint().attempts() - (from == null ? 0 : from.attempts())));
        jdbi.useTransaction(transaction -> chains.advance(transaction, slice, work)
                .ifPresent(progress -> record(transaction, slice.next(), work, progress)));
    }

    private void record(Handle transaction, Slice next, SliceWork work, double progress) {
        UUID jobId = next.jobId();
        Checkpoint checkpoint = work.checkpoint();
        samples.insert(transaction, jobId, work);
        log.append(transaction, jobId, "checkpoint", CheckpointNotice.of(next, work, progress));
        if (!work.finished()) {
            outbox.add(transaction, Topic.CHAIN_SLICE, jobId, next.event());
        }
        outbox.add(
                transaction,
                Topic.CHAIN_CHECKPOINTED,
                jobId,
                new ChainCheckpointed(
                        jobId.toString(),
                        next.chain(),
                        next.sequence(),
                        checkpoint.samples(),
                        checkpoint.attempts(),
                        checkpoint.accepted(),
                        progress));
    }

    private void sumUpIfDone(UUID jobId) {
        List<Checkpoint> finished = chains.awaitingResult(jobId);
        if (!finished.isEmpty()) {
            Sampler sampler = samplers.of(jobId).sampler();
            JobOptions options = sampler.options();
            lifecycle.finish(
                    jobId, sampler.result(samples.trace(jobId, options.samples(), options.chains()), finished));
            samplers.forget(jobId);
        }
    }
}
