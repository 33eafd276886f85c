package org.nettailor.sampler;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.nettailor.core.measures.Profile;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Sampler;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.database.Locks;
import org.nettailor.platform.networks.Directory;
import org.nettailor.platform.networks.GraphStore;
import org.nettailor.platform.networks.Network;
import org.nettailor.platform.web.Parameters;
import org.nettailor.platform.web.Problem;

/** Takes a user's job. It is tried against its graph first, so one that cannot be done is refused and not stored. */
@Singleton
class Submissions {
    private static final long MAX_KEPT_EDGES = 500_000_000;
    private static final int MAX_KEY = 200;

    private final Jdbi jdbi;
    private final JobRepository jobs;
    private final Samplers samplers;
    private final Lifecycle lifecycle;
    private final Directory directory;
    private final int maxJobs;

    /** Each check holds a graph and a chain in memory. */
    private final Semaphore checks;

    Submissions(
            Jdbi jdbi,
            JobRepository jobs,
            Samplers samplers,
            Lifecycle lifecycle,
            Directory directory,
            SamplerConfig config) {
        this.jdbi = jdbi;
        this.jobs = jobs;
        this.samplers = samplers;
        this.lifecycle = lifecycle;
        this.directory = directory;
        this.maxJobs = config.maxJobs();
        this.checks = new Semaphore(config.threads(), true);
    }

    UUID submit(JobRequest request, @Nullable String key) {
        NewJob.Retry retry = key == null
                ? null
                : new NewJob.Retry(Parameters.line("Idempotency-Key", key, MAX_KEY), digest(request));
        return jdbi.withHandle(handle -> earlier(handle, retry)).orElseGet(() -> {
            checks.acquireUninterruptibly();
            try {
                return checkAndStore(request, retry);
            } finally {
                checks.release();
            }
        });
    }

    private UUID checkAndStore(JobRequest request, NewJob.@Nullable Retry retry) {
        Network network = request.network() == null ? null : directory.require(request.network());
        Profile borrowed = request.correlationsOf() == null
                ? null
                : Profile.of(directory.graphOf(directory.require(request.correlationsOf())));
        JobOptions options = request.options(borrowed);
        JobRequest resolved = request.resolved(options);
        Sampler sampler = Sampler.of(network == null ? null : directory.graphOf(network), options);
        if (resolved.kept() * sampler.edges() > MAX_KEPT_EDGES) {
            throw new BadInputException("Keeping " + resolved.kept() + " graphs would store more than the limit of "
                    + MAX_KEPT_EDGES + " edges. Lower keep.");
        }
        NewJob job = new NewJob(Ids.next(), network, resolved, options.chains(), borrowed, false, retry);
        samplers.remember(job.id(), new Samplers.Prepared(sampler, resolved.kept()));
        return jdbi.inTransaction(transaction -> store(transaction, job));
    }

    private UUID store(Handle transaction, NewJob job) {
        Network network = job.network();
        if (network != null && !directory.hold(transaction, network.id())) {
            throw Directory.unknown(network.id().toString());
        }
        Locks.exclusive(transaction, "job submission");
        return earlier(transaction, job.retry()).orElseGet(() -> {
            if (jobs.activeUserJobs(transaction) >= maxJobs) {
                throw new Problem(
                        429,
                        "too-many-jobs",
                        maxJobs + " jobs are waiting or running. Post it again when one has ended.");
            }
            jobs.insert(transaction, job);
            lifecycle.publishSlices(transaction, job.id());
            return job.id();
        });
    }

    private Optional<UUID> earlier(Handle handle, NewJob.@Nullable Retry retry) {
        if (retry == null) {
            return Optional.empty();
        }
        Optional<JobRepository.Earlier> earlier = jobs.byKey(handle, retry.key());
        if (earlier.isPresent() && !earlier.get().requestDigest().equals(retry.digest())) {
            throw new Problem(
                    422, "key-reused", "This Idempotency-Key was used for another request. Choose a new key.");
        }
        return earlier.map(JobRepository.Earlier::id);
    }

    private static String digest(JobRequest request) {
        return HexFormat.of()
                .formatHex(GraphStore.sha256().digest(JsonColumns.write(request).getBytes(StandardCharsets.UTF_8)));
    }
}
