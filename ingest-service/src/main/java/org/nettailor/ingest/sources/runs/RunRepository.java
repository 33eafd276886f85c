package org.nettailor.ingest.sources.runs;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.nettailor.ingest.sources.Definition;
import org.nettailor.ingest.sources.SourcesConfig;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.web.Paging;

/** The table of runs. Whoever begins or ends a run first locks its source's row, so that two cannot both do it. */
@Singleton
public class RunRepository {
    /** How a run ended, and how long its source now rests. */
    record Ending(@Nullable String release, @Nullable String error, List<Run.Yield> networks, Duration rest) {}

    private final Jdbi jdbi;
    private final SourcesConfig config;

    RunRepository(Jdbi jdbi, SourcesConfig config) {
        this.jdbi = jdbi;
        this.config = config;
    }

    public List<Run> list(UUID source, Paging paging) {
        return jdbi.withHandle(
                handle -> paging.query(handle, "SELECT * FROM ingest.source_run WHERE source_id = :source")
                        .bind("source", source)
                        .map((row, context) -> Run.from(row, "id"))
                        .list());
    }

    /** Ends the run in progress, if there is one. Its process finds out when it next renews the lease, or stores. */
    public void abort(Handle transaction, UUID source, String reason) {
        transaction.execute("""
                UPDATE ingest.source_run SET state = 'failed', finished_at = clock_timestamp(), error = ?
                WHERE source_id = ? AND state = 'running'""", reason, source);
    }

    /** Begins a run of the source that has been due the longest. */
    Optional<Claim> claim() {
        return jdbi.inTransaction(transaction -> transaction
                .select("""
                        SELECT * FROM ingest.source
                        WHERE next_run_at <= now()
                            AND NOT EXISTS (SELECT FROM ingest.source_run WHERE source_id = source.id AND state = 'running')
                        ORDER BY next_run_at LIMIT 1 FOR UPDATE SKIP LOCKED""")
                .map((row, context) -> claimOf(Ids.next(), row))
                .findOne()
                .filter(claim -> begin(transaction, claim)));
    }

    /** Gives those of the runs that are still in progress. */
    Set<UUID> renew(Collection<UUID> runs) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        UPDATE ingest.source_run SET lease_until = now() + :millis * interval '1 ms'
                        WHERE id = ANY (:runs) AND state = 'running' RETURNING id""")
                .bind("millis", config.lease().toMillis())
                .bindArray("runs", UUID.class, runs)
                .mapTo(UUID.class)
                .set());
    }

    /** Runs whose process has gone silent, but for those that are storing. */
    List<Claim> abandoned() {
        return jdbi.withHandle(handle -> handle.select("""
                        SELECT source.*, run.id AS run_id FROM ingest.source JOIN ingest.source_run run ON source_id = source.id
                        WHERE state = 'running' AND lease_until < now() FOR UPDATE OF source SKIP LOCKED""")
                .map((row, context) -> claimOf(row.getObject("run_id", UUID.class), row))
                .list());
    }

    /** Whether the run is still in progress. If so, it stays so until the transaction ends. */
    boolean hold(Handle transaction, Claim claim) {
        transaction.execute("SELECT FROM ingest.source WHERE id = ? FOR UPDATE", claim.source());
        return transaction
                .select("SELECT EXISTS (SELECT FROM ingest.source_run WHERE id = ? AND state = 'running')", claim.run())
                .mapTo(boolean.class)
                .one();
    }

    void lookAt(Claim claim, String address) {
        jdbi.useHandle(handle ->
                handle.execute("UPDATE ingest.source_run SET address = ? WHERE id = ?", address, claim.run()));
    }

    /** False if the run had already ended. */
    boolean end(Claim claim, Ending ending) {
        boolean failed = ending.error() != null;
        String state =
                failed ? "failed" : ending.networks().stream().anyMatch(Run.Yield::created) ? "updated" : "unchanged";
        return jdbi.inTransaction(transaction -> {
            if (!hold(transaction, claim)) {
                return false;
            }
            transaction.execute(
                    """
                    UPDATE ingest.source_run
                    SET state = ?, finished_at = clock_timestamp(), release = ?, error = ?, networks = CAST(? AS jsonb)
                    WHERE id = ?""", state, ending.release(), ending.error(), JsonColumns.write(ending.networks()), claim.run());
            transaction.execute(
                    """
                    UPDATE ingest.source SET failures = ?,
                        next_run_at = CASE WHEN requested THEN next_run_at ELSE now() + ? * interval '1 ms' END
                    WHERE id = ?""", failed ? claim.failures() + 1 : 0, ending.rest().toMillis(), claim.source());
            return true;
        });
    }

    private boolean begin(Handle transaction, Claim claim) {
        // Another replica may have begun a run between this transaction's snapshot and its lock.
        int begun = transaction.execute(
                """
                INSERT INTO ingest.source_run (id, source_id, lease_until) VALUES (?, ?, now() + ? * interval '1 ms')
                ON CONFLICT DO NOTHING""", claim.run(), claim.source(), config.lease().toMillis());
        if (begun == 0) {
            return false;
        }
        transaction.execute(
                "UPDATE ingest.source SET requested = false, next_run_at = now() + ? * interval '1 ms' WHERE id = ?",
                claim.definition().interval().toMillis(),
                claim.source());
        transaction.execute("""
                DELETE FROM ingest.source_run WHERE state <> 'running' AND id IN (
                    SELECT id FROM ingest.source_run WHERE source_id = ? ORDER BY id DESC OFFSET ?)""", claim.source(), Math.max(1, config.history()));
        return true;
    }

    private static Claim claimOf(UUID run, ResultSet row) throws SQLException {
        return new Claim(run, row.getObject("id", UUID.class), Definition.from(row), row.getInt("failures"));
    }
}
