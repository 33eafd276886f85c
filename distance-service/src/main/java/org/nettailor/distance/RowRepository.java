package org.nettailor.distance;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.measures.Profile;

/** Writes the matrix. */
@Singleton
class RowRepository {
    static final String IDS = "SELECT network_id AS id FROM distance.member";
    static final String COMPLETE_IDS = IDS + " WHERE completed_at IS NOT NULL";

    /** The profile is still encoded, so that decoding is spread over the cores with the arithmetic. */
    @SuppressWarnings("ArrayRecordComponent") // only carried, never compared
    record Earlier(int ordinal, byte[] profile) {}

    record Entry(int earlier, Distance distance) {}

    private final Jdbi jdbi;

    RowRepository(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Makes the network a member if it is not one, and gives its ordinal unless its row is complete. */
    Optional<Integer> admit(Handle transaction, UUID id, Profile profile) {
        transaction.execute("""
                INSERT INTO distance.member (network_id, name, version, profile)
                SELECT id, name, version, ? FROM ingest.directory d
                WHERE id = ? AND NOT EXISTS (SELECT FROM distance.member WHERE network_id = d.id)""", profile.encode(), id);
        return transaction
                .select("SELECT ordinal FROM distance.member WHERE network_id = ? AND completed_at IS NULL", id)
                .mapTo(Integer.class)
                .findOne();
    }

    List<Earlier> profilesBefore(int ordinal) {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT ordinal, profile FROM distance.member WHERE ordinal < ? ORDER BY ordinal", ordinal)
                .map((row, context) -> new Earlier(row.getInt("ordinal"), row.getBytes("profile")))
                .list());
    }

    /** False if another replica completed the row first, or the member has been removed. */
    boolean complete(Handle transaction, int ordinal) {
        return transaction.execute(
                        "UPDATE distance.member SET completed_at = now() WHERE ordinal = ? AND completed_at IS NULL",
                        ordinal)
                == 1;
    }

    /** One statement for the whole row, less the members that were removed while it was computed. */
    int insert(Handle transaction, int ordinal, List<Entry> row) {
        return transaction
                .createUpdate("""
                        INSERT INTO distance.pair
                        SELECT :later, entry.*, :version
                        FROM unnest(:earlier, :distance, :degree, :wiring, :interference) entry (earlier)
                        WHERE earlier IN (SELECT ordinal FROM distance.member)""")
                .bind("later", ordinal)
                .bind("version", Distance.ESTIMATOR_VERSION)
                .bindArray(
                        "earlier",
                        Integer.class,
                        row.stream().map(Entry::earlier).toList())
                .bindArray("distance", Double.class, column(row, Distance::distance))
                .bindArray("degree", Double.class, column(row, Distance::degreeTerm))
                .bindArray("wiring", Double.class, column(row, Distance::wiringTerm))
                .bindArray("interference", Double.class, column(row, Distance::interferenceTerm))
                .execute();
    }

    /** The column is found through the later members, so that the primary key is the only index that inserts pay for. */
    void delete(Handle transaction, UUID id) {
        transaction
                .select("DELETE FROM distance.member WHERE network_id = ? RETURNING ordinal", id)
                .mapTo(Integer.class)
                .findOne()
                .ifPresent(ordinal -> {
                    transaction.execute("DELETE FROM distance.pair WHERE later = ?", ordinal);
                    transaction.execute("""
                            DELETE FROM distance.pair
                            WHERE earlier = ? AND later = ANY (ARRAY(SELECT ordinal FROM distance.member WHERE ordinal > ?))""", ordinal, ordinal);
                });
    }

    private static List<@Nullable Double> column(List<Entry> row, Function<Distance, @Nullable Double> term) {
        return row.stream().map(Entry::distance).<@Nullable Double>map(term).toList();
    }
}
