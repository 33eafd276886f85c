package org.nettailor.stats;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.measures.DegreeDistribution;
import org.nettailor.core.measures.Measures;
import org.nettailor.core.measures.Profile;
import org.nettailor.events.NetworkMeasured;
import org.nettailor.platform.events.Outbox;
import org.nettailor.platform.networks.Directory;
import org.nettailor.platform.networks.GraphStore;
import org.nettailor.platform.networks.Network;
import org.nettailor.topics.Topic;

/** Keeps the stored measures in step with the networks that exist. */
@Singleton
class Measuring {
    private final Jdbi jdbi;
    private final StatsRepository stats;
    private final Directory directory;
    private final GraphStore graphs;
    private final Outbox outbox;

    Measuring(Jdbi jdbi, StatsRepository stats, Directory directory, GraphStore graphs, Outbox outbox) {
        this.jdbi = jdbi;
        this.stats = stats;
        this.directory = directory;
        this.graphs = graphs;
        this.outbox = outbox;
    }

    /** A network that is already measured is only announced again, which is how a repair reaches the matrix. */
    void measure(UUID id) {
        Optional<NetworkStats> known = stats.find(id);
        Optional<Profile> profile = stats.profile(id);
        if (known.isPresent() && profile.isPresent()) {
            jdbi.useTransaction(
                    transaction -> announce(transaction, id, known.get().measures(), profile.get()));
        } else {
            directory
                    .find(id)
                    .ifPresent(network -> graphs.find(network.hash()).ifPresent(graph -> measure(network, graph)));
        }
    }

    private void measure(Network network, Graph graph) {
        Measures measures = Measures.of(graph);
        DegreeDistribution degrees = DegreeDistribution.of(graph);
        Profile profile = Profile.of(graph);
        jdbi.useTransaction(transaction -> {
            if (directory.hold(transaction, network.id())
                    && stats.insert(transaction, network, measures, degrees, profile)) {
                announce(transaction, network.id(), measures, profile);
            }
        });
    }

    private void announce(Handle transaction, UUID id, Measures measures, Profile profile) {
        outbox.add(
                transaction,
                Topic.NETWORK_MEASURED,
                id,
                new NetworkMeasured(
                        id.toString(), measures.entropy(), measures.complexity(), ByteBuffer.wrap(profile.encode())));
    }

    void remove(UUID id) {
        directory.ifRemoved(id, transaction -> stats.delete(transaction, id));
    }

    void repair() {
        directory.reconcile(StatsRepository.IDS, StatsRepository.IDS, this::remove);
    }
}
