package org.nettailor.sampler;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.sampling.Sampler;
import org.nettailor.platform.networks.Directory;

/** Remembers the samplers of recent jobs, so that a slice need not load the graph and work out its weights again. */
@Singleton
class Samplers {
    private static final int EDGES_IN_MEMORY = 4_000_000;
    private static final int LEAST_WEIGHT = 50_000;

    record Prepared(Sampler sampler, int keep) {}

    private final JobRepository jobs;
    private final Directory directory;
    private final Cache<UUID, Prepared> recent = Caffeine.newBuilder()
            .maximumWeight(EDGES_IN_MEMORY)
            .<UUID, Prepared>weigher((id, job) -> (int)
                    Math.min(EDGES_IN_MEMORY / 2, LEAST_WEIGHT + job.sampler().edges()))
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();

    Samplers(JobRepository jobs, Directory directory) {
        this.jobs = jobs;
        this.directory = directory;
    }

    /** Throws a 404 problem if the job or its network has been deleted. */
    Prepared of(UUID jobId) {
        return recent.get(jobId, this::prepare);
    }

    void remember(UUID jobId, Prepared prepared) {
        recent.put(jobId, prepared);
    }

    void forget(UUID jobId) {
        recent.invalidate(jobId);
    }

    private Prepared prepare(UUID jobId) {
        JobRequest request = jobs.require(jobId.toString()).request();
        Graph graph = request.network() == null ? null : directory.graphOf(directory.require(request.network()));
        return new Prepared(
                Sampler.of(graph, request.options(jobs.borrowed(jobId).orElse(null))), request.kept());
    }
}
