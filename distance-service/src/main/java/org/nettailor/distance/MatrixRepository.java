package org.nettailor.distance;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.nettailor.core.distance.Distance;
import org.nettailor.platform.database.JsonColumns;
import org.nettailor.platform.networks.NetworkFilter;

/** Reads the matrix. A caller that makes several reads passes one snapshot, so that a deletion leaves no hole. */
@Singleton
class MatrixRepository {
    private static final int FETCH_SIZE = 20_000;
    private static final String MEMBERS = """
            (SELECT d.*, m.ordinal
             FROM ingest.directory d LEFT JOIN distance.member m ON m.network_id = d.id AND m.completed_at IS NOT NULL) members""";
    private static final String WITH_FAILURES = """
            SELECT id, name, version, labels, ordinal,
                   ordinal IS NULL AND EXISTS (SELECT FROM platform.dead_letter
                                               WHERE key = CAST(members.id AS text) AND consumer IN ('stats', 'distance')) AS failed
            FROM\s""" + MEMBERS;

    List<Member> members(Handle handle, NetworkFilter filter) {
        return filter.bindTo(handle.createQuery(WITH_FAILURES + " WHERE " + NetworkFilter.SQL + " ORDER BY id"), true)
                .map((row, context) -> member(row))
                .list();
    }

    Optional<Member> member(Handle handle, UUID id) {
        return handle.select(WITH_FAILURES + " WHERE id = ?", id)
                .map((row, context) -> member(row))
                .findOne();
    }

    /** For complete members. */
    double[][] values(Handle snapshot, List<Member> members) {
        Map<Integer, Integer> places = new HashMap<>();
        members.forEach(member -> places.put(member.ordinal(), places.size()));
        double[][] values = new double[members.size()][members.size()];
        long found = snapshot.createQuery("""
                        SELECT later, earlier, distance FROM distance.pair
                        WHERE later = ANY (:ordinals) AND earlier + 0 IN (SELECT unnest(:ordinals))""")
                .bindArray("ordinals", Integer.class, places.keySet())
                .setFetchSize(FETCH_SIZE)
                .reduceResultSet(0L, (count, row, context) -> {
                    int a = places.getOrDefault(row.getInt(1), -1);
                    int b = places.getOrDefault(row.getInt(2), -1);
                    values[a][b] = row.getDouble(3);
                    values[b][a] = values[a][b];
                    return count + 1;
                });
        if (found != (long) members.size() * (members.size() - 1) / 2) {
            throw new IllegalStateException("The stored matrix lacks pairs among complete rows.");
        }
        return values;
    }

    Optional<Distance> pair(Handle handle, Member a, Member b) {
        return handle.select(
                        "SELECT * FROM distance.pair WHERE later = ? AND earlier = ?",
                        Math.max(a.ordinal(), b.ordinal()),
                        Math.min(a.ordinal(), b.ordinal()))
                .map((row, context) -> distance(row))
                .findOne();
    }

    List<Distances.Neighbour> nearest(Handle handle, Member to, NetworkFilter filter, int limit) {
        return filter.bindTo(
                        handle.createQuery("SELECT members.*, false AS failed, p.* FROM " + MEMBERS + """
                         JOIN distance.pair p ON later = greatest(ordinal, :to) AND earlier = least(ordinal, :to)
                        WHERE\s"""
                                + NetworkFilter.SQL + " ORDER BY distance, id LIMIT :limit"),
                        true)
                .bind("to", to.ordinal())
                .bind("limit", limit)
                .map((row, context) -> new Distances.Neighbour(member(row), distance(row)))
                .list();
    }

    private static Member member(ResultSet row) throws SQLException {
        return new Member(
                row.getObject("id", UUID.class),
                row.getString("name"),
                row.getInt("version"),
                JsonColumns.texts(row.getString("labels")),
                row.getInt("ordinal"),
                row.getBoolean("failed"));
    }

    private static Distance distance(ResultSet row) throws SQLException {
        return Distance.of(
                row.getDouble("degree_term"), row.getDouble("wiring_term"), row.getDouble("interference_term"));
    }
}
