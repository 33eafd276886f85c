package org.nettailor.ingest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.events.NetworkRemoved;
import org.nettailor.formats.ReadNetwork;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.database.Locks;
import org.nettailor.platform.events.Outbox;
import org.nettailor.platform.networks.Directory;
import org.nettailor.platform.networks.GraphStore;
import org.nettailor.platform.networks.Labels;
import org.nettailor.platform.networks.Network;
import org.nettailor.platform.web.Parameters;
import org.nettailor.topics.Topic;

/** Adds, relabels and removes networks, each change in one transaction with its event. */
@Singleton
public class Library {
    private static final int MAX_NAME = 300;

    /** A network after it was offered, and whether that made a new version. */
    public record Stored(@JsonUnwrapped Network network, boolean created) {}

    private final Jdbi jdbi;
    private final NetworkRepository networks;
    private final Directory directory;
    private final GraphStore graphs;
    private final Outbox outbox;
    private final Counter ingested;

    Library(
            Jdbi jdbi,
            NetworkRepository networks,
            Directory directory,
            GraphStore graphs,
            Outbox outbox,
            MeterRegistry metrics) {
        this.jdbi = jdbi;
        this.networks = networks;
        this.directory = directory;
        this.graphs = graphs;
        this.outbox = outbox;
        this.ingested = metrics.counter("nettailor.networks.ingested");
    }

    public static String checkedName(String name) {
        return Parameters.line("A network's name", name, MAX_NAME);
    }

    /**
     * Stores all that one file gave, or nothing. A graph that equals its name's newest version makes no new one, and only
     * adds its labels.
     */
    public List<Stored> store(String name, Map<String, String> labels, List<ReadNetwork> read, Origin origin) {
        // In the order of their names, so that two files with the same parts cannot deadlock.
        List<Arrival> arrivals = read.stream()
                .map(network -> new Arrival(
                        checkedName(network.part() == null ? name : name + "/" + network.part()),
                        merged(network.labels(), labels),
                        network,
                        new GraphStore.Encoded(network.graph()),
                        origin))
                .sorted(Comparator.comparing(Arrival::name))
                .toList();
        List<Stored> stored = jdbi.inTransaction(transaction -> {
            arrivals.forEach(arrival -> Locks.exclusive(transaction, "name " + arrival.name()));
            List<Stored> results = new ArrayList<>();
            arrivals.forEach(arrival -> results.add(store(transaction, arrival)));
            return results;
        });
        ingested.increment((double) stored.stream().filter(Stored::created).count());
        return stored;
    }

    private Stored store(Handle transaction, Arrival arrival) {
        Optional<Network> newest =
                networks.lockNewest(transaction, arrival.name()).flatMap(id -> directory.find(transaction, id));
        if (newest.isPresent() && newest.get().hash().equals(arrival.graph().hash())) {
            UUID id = newest.get().id();
            networks.setLabels(transaction, id, merged(newest.get().labels(), arrival.labels()));
            return new Stored(directory.find(transaction, id).orElseThrow(), false);
        }
        UUID id = Ids.next();
        graphs.put(transaction, arrival.graph());
        networks.insert(transaction, id, newest.map(Network::version).orElse(0) + 1, arrival);
        Network network = directory.find(transaction, id).orElseThrow();
        outbox.add(transaction, Topic.NETWORK_INGESTED, id, network.ingested());
        return new Stored(network, true);
    }

    void relabel(Network network, Map<String, String> labels) {
        jdbi.useHandle(handle -> networks.setLabels(handle, network.id(), Labels.checked(labels)));
    }

    void remove(Network network) {
        jdbi.useTransaction(transaction -> {
            Locks.exclusive(transaction, "name " + network.name());
            if (networks.delete(transaction, network.id())) {
                graphs.release(transaction, network.hash());
                outbox.add(
                        transaction,
                        Topic.NETWORK_REMOVED,
                        network.id(),
                        new NetworkRemoved(network.id().toString()));
            }
        });
    }

    private static Map<String, String> merged(Map<String, String> base, Map<String, String> overriding) {
        Map<String, String> labels = new TreeMap<>(base);
        labels.putAll(overriding);
        return Labels.checked(labels);
    }
}
