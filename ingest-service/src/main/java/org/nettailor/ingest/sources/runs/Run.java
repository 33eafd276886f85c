package org.nettailor.ingest.sources.runs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.nettailor.platform.database.JsonColumns;

/**
 * One entry of a source's history.
 *
 * @param state running, updated, unchanged or failed
 * @param networks those that the source's files stand for after this run
 */
public record Run(
        UUID id,
        String state,
        Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable String address,
        @Nullable String release,
        @Nullable String error,
        List<Yield> networks) {

    /** A network, and whether this run made that version of it. */
    public record Yield(UUID id, String name, int version, boolean created) {
        static List<Yield> listFrom(ResultSet row) throws SQLException {
            return List.of(JsonColumns.read(row.getString("networks"), Yield[].class));
        }

        Yield kept() {
            return new Yield(id, name, version, false);
        }
    }

    public static Run from(ResultSet row, String idColumn) throws SQLException {
        Timestamp finished = row.getTimestamp("finished_at");
        return new Run(
                row.getObject(idColumn, UUID.class),
                row.getString("state"),
                row.getTimestamp("started_at").toInstant(),
                finished == null ? null : finished.toInstant(),
                row.getString("address"),
                row.getString("release"),
                row.getString("error"),
                Yield.listFrom(row));
    }
}
