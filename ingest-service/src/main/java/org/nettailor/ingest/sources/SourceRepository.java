package org.nettailor.ingest.sources;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.ingest.sources.kinds.Kinds;
import org.nettailor.ingest.sources.runs.Run;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.web.Paging;
import org.nettailor.platform.web.Problem;

/** The table of sources. */
@Singleton
class SourceRepository {
    private static final String WITH_LAST_RUN = """
            SELECT * FROM ingest.source LEFT JOIN LATERAL (
                SELECT id AS run_id, state, started_at, finished_at, address, release, error, networks
                FROM ingest.source_run WHERE source_id = source.id ORDER BY id DESC LIMIT 1) run ON true
            """;

    /** A source's row, with its secrets. */
    record Stored(UUID id, Definition definition, boolean declared) {}

    private final Jdbi jdbi;
    private final Kinds kinds;

    SourceRepository(Jdbi jdbi, Kinds kinds) {
        this.jdbi = jdbi;
        this.kinds = kinds;
    }

    List<Source> list(Paging paging) {
        return jdbi.withHandle(handle -> paging.query(handle, WITH_LAST_RUN + "WHERE true")
                .map((row, context) -> shown(row))
                .list());
    }

    Source require(String id) {
        return Ids.parse(id)
                .flatMap(uuid -> jdbi.withHandle(handle -> handle.select(WITH_LAST_RUN + "WHERE id = ?", uuid)
                        .map((row, context) -> shown(row))
                        .findOne()))
                .orElseThrow(() -> missing(id));
    }

    Stored lock(Handle transaction, UUID id) {
        return transaction
                .select("SELECT * FROM ingest.source WHERE id = ? FOR UPDATE", id)
                .map((row, context) -> stored(row))
                .findOne()
                .orElseThrow(() -> missing(id.toString()));
    }

    Optional<UUID> named(Handle handle, String name) {
        return handle.select("SELECT id FROM ingest.source WHERE name = ?", name)
                .mapTo(UUID.class)
                .findOne();
    }

    List<Stored> declared(Handle handle) {
        return handle.select("SELECT * FROM ingest.source WHERE declared")
                .map((row, context) -> stored(row))
                .list();
    }

    void put(Handle transaction, Stored source) {
        Definition definition = source.definition();
        transaction.execute(
                """
                INSERT INTO ingest.source (id, name, kind, parameters, options, labels, every, declared)
                VALUES (?, ?, ?, CAST(? AS json), CAST(? AS json), CAST(? AS json), ?, ?)
                ON CONFLICT (id) DO UPDATE SET (name, kind, parameters, options, labels, every, declared) =
                    (excluded.name, excluded.kind, excluded.parameters, excluded.options, excluded.labels,
                     excluded.every, excluded.declared)""",
                source.id(),
                definition.name(),
                definition.kind(),
                JsonColumns.write(definition.parameters()),
                JsonColumns.write(definition.options()),
                JsonColumns.write(definition.labels()),
                definition.every(),
                source.declared());
    }

    void request(Handle transaction, UUID id) {
        transaction.execute("UPDATE ingest.source SET requested = true, next_run_at = now() WHERE id = ?", id);
    }

    void delete(Handle transaction, UUID id) {
        transaction.execute("DELETE FROM ingest.source WHERE id = ?", id);
    }

    private static Stored stored(ResultSet row) throws SQLException {
        return new Stored(row.getObject("id", UUID.class), Definition.from(row), row.getBoolean("declared"));
    }

    private Source shown(ResultSet row) throws SQLException {
        Definition definition = Definition.from(row);
        Run last = row.getObject("run_id") == null ? null : Run.from(row, "run_id");
        boolean running = last != null && last.finishedAt() == null;
        return new Source(
                row.getObject("id", UUID.class),
                definition.name(),
                definition.kind(),
                definition.maskedParameters(kinds.named(definition.kind())),
                definition.options(),
                definition.labels(),
                definition.every(),
                row.getBoolean("declared"),
                running,
                row.getTimestamp("next_run_at").toInstant(),
                last,
                !running && !row.getBoolean("requested"));
    }

    private static Problem missing(String id) {
        return Problem.notFound("There is no source '" + id + "'. /api/sources lists them.");
    }
}
