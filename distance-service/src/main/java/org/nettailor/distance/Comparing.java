package org.nettailor.distance;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.measures.Profile;
import org.nettailor.events.DistanceUpdated;
import org.nettailor.platform.database.Locks;
import org.nettailor.platform.events.Outbox;
import org.nettailor.platform.networks.Directory;
import org.nettailor.topics.Topic;

/** Grows the matrix by one row for each network, and takes the row and column out again when it is deleted. */
@Singleton
class Comparing {
    private static final String ORDINALS = "distance ordinals";
    private static final String MATRIX = "distance matrix";

    private final Jdbi jdbi;
    private final RowRepository rows;
    private final Directory directory;
    private final Outbox outbox;

    Comparing(Jdbi jdbi, RowRepository rows, Directory directory, Outbox outbox) {
        this.jdbi = jdbi;
        this.rows = rows;
        this.directory = directory;
        this.outbox = outbox;
    }

    void addRow(UUID id, Profile profile) {
        admit(id, profile).ifPresent(ordinal -> {
            List<RowRepository.Entry> row = rows.profilesBefore(ordinal).parallelStream()
                    .map(earlier -> new RowRepository.Entry(
                            earlier.ordinal(), Distance.regularised(Profile.decode(earlier.profile()), profile)))
                    .toList();
            jdbi.useTransaction(transaction -> {
                Locks.shared(transaction, MATRIX);
                if (rows.complete(transaction, ordinal)) {
                    int pairs = rows.insert(transaction, ordinal, row);
                    outbox.add(
                            transaction,
                            Topic.DISTANCE_UPDATED,
                            id,
                            new DistanceUpdated(id.toString(), pairs, Distance.ESTIMATOR_VERSION));
                }
            });
        });
    }

    /**
     * The network's ordinal, unless it is gone or its row is done. Ordinals commit under a lock, so whoever holds one sees
     * all lower ones: two networks that arrive at two replicas at once still get their pair.
     */
    private Optional<Integer> admit(UUID id, Profile profile) {
        return jdbi.inTransaction(transaction -> {
            if (!directory.hold(transaction, id)) {
                return Optional.empty();
            }
            Locks.exclusive(transaction, ORDINALS);
            return rows.admit(transaction, id, profile);
        });
    }

    void remove(UUID id) {
        directory.ifRemoved(id, transaction -> {
            Locks.exclusive(transaction, MATRIX);
            rows.delete(transaction, id);
        });
    }

    void repair() {
        directory.reconcile(RowRepository.COMPLETE_IDS, RowRepository.IDS, this::remove);
    }
}
