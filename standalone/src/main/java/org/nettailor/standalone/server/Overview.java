package org.nettailor.standalone.server;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.platform.networks.Network;
import org.nettailor.standalone.console.Console;
import org.nettailor.standalone.console.Numbers;
import org.nettailor.standalone.console.TextTable;

/** Prints the measures and distances of the networks that {@code up} was given, as the services store them. */
final class Overview {
    private static final long POLL_MILLIS = 100;
    private static final int WIDEST_MATRIX = 30;

    private final Jdbi jdbi;
    private final Console console;

    Overview(Jdbi jdbi, Console console) {
        this.jdbi = jdbi;
        this.console = console;
    }

    void print(List<Network> networks) throws InterruptedException {
        UUID[] all = networks.stream().map(Network::id).toArray(UUID[]::new);
        while (anyPending(all)) {
            Thread.sleep(POLL_MILLIS);
        }
        List<UUID> done = jdbi.withHandle(handle -> handle.select(
                        "SELECT network_id FROM distance.member WHERE network_id = ANY (?) AND completed_at IS NOT NULL",
                        (Object) all)
                .mapTo(UUID.class)
                .list());
        networks.stream()
                .filter(network -> !done.contains(network.id()))
                .forEach(network ->
                        console.warn(network.name() + " could not be processed; /api/admin/dead-letters says why."));
        List<Network> shown =
                networks.stream().filter(network -> done.contains(network.id())).toList();
        console.out().println();
        measures(shown).print(console.out());
        if (shown.size() > WIDEST_MATRIX) {
            console.out().println("\nThe distance matrix is too wide to print. It is at /api/distances?format=csv.");
        } else if (shown.size() > 1) {
            console.out().println();
            distances(shown).print(console.out());
        }
        console.out().println();
    }

    private boolean anyPending(UUID[] ids) {
        return jdbi.withHandle(
                handle -> handle.select("""
                        SELECT EXISTS (SELECT FROM ingest.directory d WHERE id = ANY (?)
                            AND NOT EXISTS (SELECT FROM distance.member WHERE network_id = d.id AND completed_at IS NOT NULL)
                            AND NOT EXISTS (SELECT FROM platform.dead_letter WHERE key = CAST(d.id AS text)))""", (Object) ids).mapTo(boolean.class).one());
    }

    private TextTable measures(List<Network> networks) {
        TextTable table = new TextTable(List.of("network", "version", "nodes", "edges", "entropy", "complexity"));
        jdbi.useHandle(handle -> networks.forEach(network -> handle.select(
                        "SELECT * FROM report.measures WHERE network_id = ?", network.id())
                .map((row, context) -> List.of(
                        network.name(),
                        Integer.toString(network.version()),
                        Numbers.count(network.nodes()),
                        Numbers.count(network.edges()),
                        Numbers.fixed(row.getDouble("entropy"), 3),
                        Numbers.fixed(row.getDouble("complexity"), 3)))
                .forEach(table::add)));
        return table;
    }

    private TextTable distances(List<Network> networks) {
        List<UUID> ids = networks.stream().map(Network::id).toList();
        double[][] values = jdbi.withHandle(handle -> handle.createQuery(
                        "SELECT * FROM report.distances WHERE network_a = ANY (:ids) AND network_b = ANY (:ids)")
                .bindArray("ids", UUID.class, ids)
                .reduceResultSet(new double[ids.size()][ids.size()], (matrix, row, context) -> {
                    int a = ids.indexOf(row.getObject("network_a", UUID.class));
                    int b = ids.indexOf(row.getObject("network_b", UUID.class));
                    matrix[a][b] = row.getDouble("distance");
                    matrix[b][a] = matrix[a][b];
                    return matrix;
                }));
        return TextTable.matrix(networks.stream().map(Network::name).toList(), values);
    }
}
