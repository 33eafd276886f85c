package org.nettailor.sampler;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.result.RowView;
import org.nettailor.core.measures.Profile;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.networks.Network;
import org.nettailor.platform.web.Paging;
import org.nettailor.platform.web.Problem;

/** Stores and finds jobs. A deleted network's jobs are hidden at once, before its event has removed them. */
@Singleton
class JobRepository {
    private static final String VISIBLE = """
            SELECT * FROM sampler.job j
            WHERE (network_id IS NULL OR EXISTS (SELECT FROM ingest.directory d WHERE d.id = j.network_id))""";

    /** The job that was stored under an Idempotency-Key. */
    public record Earlier(UUID id, String requestDigest) {}

    private final Jdbi jdbi;

    JobRepository(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    Optional<Job> find(UUID id) {
        return jdbi.withHandle(handle -> handle.select(VISIBLE + " AND id = ?", id)
                .map(JobRepository::job)
                .findOne());
    }

    /** The job that a user named, or a 404. */
    Job require(String id) {
        return Ids.parse(id)
                .flatMap(this::find)
                .orElseThrow(
                        () -> Problem.notFound("There is no job with the id '" + id + "'. GET /api/jobs lists them."));
    }

    List<Job> list(JobFilter filter, Paging paging) {
        return jdbi.withHandle(handle -> filter.bindTo(paging.query(handle, VISIBLE + " AND " + JobFilter.SQL))
                .map(JobRepository::job)
                .list());
    }

    Optional<Profile> borrowed(UUID id) {
        return jdbi.withHandle(handle -> handle.select(
                                "SELECT borrowed FROM sampler.job WHERE id = ? AND borrowed IS NOT NULL", id)
                        .mapTo(byte[].class)
                        .findOne())
                .map(Profile::decode);
    }

    Optional<Earlier> byKey(Handle handle, String key) {
        return handle.select("SELECT id, request_digest FROM sampler.job WHERE idempotency_key = ?", key)
                .map((row, context) -> new Earlier(row.getObject("id", UUID.class), row.getString("request_digest")))
                .findOne();
    }

    int activeUserJobs(Handle handle) {
        return handle.select("SELECT count(*) FROM sampler.job WHERE active AND NOT baseline")
                .mapTo(int.class)
                .one();
    }

    void insert(Handle transaction, NewJob job) {
        Optional<Network> network = Optional.ofNullable(job.network());
        Optional<NewJob.Retry> retry = Optional.ofNullable(job.retry());
        transaction
                .createUpdate("""
                        INSERT INTO sampler.job (id, network_id, network_name, network_version, request, borrowed, baseline,
                                                 admitted, idempotency_key, request_digest)
                        VALUES (:id, CAST(:network AS uuid), :name, :version, CAST(:request AS json), :borrowed, :baseline,
                                NOT :baseline, :key, :digest)""")
                .bind("id", job.id())
                .bind("network", network.map(found -> found.id().toString()).orElse(null))
                .bind("name", network.map(Network::name).orElse(null))
                .bind("version", network.map(Network::version).orElse(null))
                .bind("request", JsonColumns.write(job.request()))
                .bind(
                        "borrowed",
                        Optional.ofNullable(job.borrowed()).map(Profile::encode).orElse(null))
                .bind("baseline", job.baseline())
                .bind("key", retry.map(NewJob.Retry::key).orElse(null))
                .bind("digest", retry.map(NewJob.Retry::digest).orElse(null))
                .execute();
        transaction.execute(
                "INSERT INTO sampler.chain (job_id, chain) SELECT ?, generate_series(0, ? - 1)",
                job.id(),
                job.chains());
    }

    private static Job job(RowView row) {
        String result = row.getColumn("result", String.class);
        return new Job(
                row.getColumn("id", UUID.class),
                row.getColumn("state", String.class),
                row.getColumn("progress", Double.class),
                row.getColumn("baseline", Boolean.class),
                row.getColumn("network_name", String.class),
                row.getColumn("network_version", Integer.class),
                JsonColumns.read(row.getColumn("request", String.class), JobRequest.class),
                result == null ? null : JsonColumns.read(result, JsonNode.class),
                row.getColumn("error", String.class),
                row.getColumn("created_at", Instant.class),
                row.getColumn("started_at", Instant.class),
                row.getColumn("finished_at", Instant.class));
    }
}
