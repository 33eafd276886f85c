package org.nettailor.distance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.distance.Estimator;
import org.nettailor.platform.events.DeadLetters;
import org.nettailor.platform.networks.Directory;
import org.nettailor.platform.networks.Network;
import org.nettailor.platform.networks.NetworkFilter;
import org.nettailor.platform.web.Problem;

/** Answers questions about the matrix, and says so when an answer is pending or has failed. */
@Singleton
class Distances {
    /** Two networks by id, and the terms of their distance. */
    public record Pair(
            UUID a,
            UUID b,
            String estimator,
            int estimatorVersion,
            @JsonUnwrapped Distance terms) {}

    /** A network and its distance from the one asked about. */
    public record Neighbour(
            @JsonUnwrapped Member network, @JsonUnwrapped Distance terms) {}

    private final Jdbi jdbi;
    private final MatrixRepository matrix;
    private final Directory directory;
    private final DeadLetters deadLetters;
    private final int maxNetworks;

    Distances(Jdbi jdbi, MatrixRepository matrix, Directory directory, DeadLetters deadLetters, DistanceConfig config) {
        this.jdbi = jdbi;
        this.matrix = matrix;
        this.directory = directory;
        this.deadLetters = deadLetters;
        this.maxNetworks = config.maxNetworks();
    }

    /** Whether every network that matches has its row, or never will. */
    boolean settled(NetworkFilter filter) {
        return jdbi.withHandle(handle -> matrix.members(handle, filter)).stream()
                .allMatch(member -> member.complete() || member.failed());
    }

    /**
     * Networks whose rows are missing are listed as such.
     *
     * @param whole whether they are an error instead, as they must be where the reply has no room to list them
     */
    Matrix matrix(NetworkFilter filter, boolean whole) {
        List<UUID> ids = filter.ids();
        ids.forEach(id -> directory.require(id.toString()));
        return jdbi.inTransaction(TransactionIsolationLevel.REPEATABLE_READ, snapshot -> {
            List<Member> all = matrix.members(snapshot, filter);
            if (all.size() > maxNetworks) {
                throw new Problem(
                        422,
                        "too-many-networks",
                        all.size() + " networks match, and one reply may hold " + maxNetworks
                                + ". Choose fewer with label, q or ids, or read the SQL view report.distances.");
            }
            if (whole || !ids.isEmpty()) {
                all.forEach(this::requireComplete);
            }
            List<Member> complete = all.stream()
                    .filter(Member::complete)
                    .sorted(Comparator.comparingInt(member -> ids.indexOf(member.id())))
                    .toList();
            return new Matrix(
                    complete,
                    matrix.values(snapshot, complete),
                    all.stream()
                            .filter(member -> !member.complete() && !member.failed())
                            .toList(),
                    all.stream().filter(Member::failed).toList());
        });
    }

    Pair pair(String first, String second, Estimator estimator) {
        Network a = directory.require(first);
        Network b = directory.require(second);
        Distance terms = estimator == Estimator.RAW
                ? Distance.raw(directory.graphOf(a), directory.graphOf(b))
                : jdbi.withHandle(handle -> stored(handle, a, b));
        return new Pair(a.id(), b.id(), estimator.toString(), Distance.ESTIMATOR_VERSION, terms);
    }

    List<Neighbour> nearest(String id, NetworkFilter filter, int limit) {
        Network network = directory.require(id);
        return jdbi.withHandle(handle -> matrix.nearest(handle, completeMember(handle, network), filter, limit));
    }

    private Distance stored(Handle handle, Network first, Network second) {
        Member a = completeMember(handle, first);
        Member b = completeMember(handle, second);
        return a.id().equals(b.id())
                ? Distance.of(0, 0, 0)
                : matrix.pair(handle, a, b)
                        .orElseThrow(() -> Problem.notFound("One of the networks has just been deleted."));
    }

    private Member completeMember(Handle handle, Network network) {
        Member member = matrix.member(handle, network.id())
                .orElseThrow(() -> Directory.unknown(network.id().toString()));
        requireComplete(member);
        return member;
    }

    private void requireComplete(Member member) {
        if (member.failed()) {
            throw Problem.failed(
                    "The distances of '" + member.name() + "' could not be computed.",
                    deadLetters
                            .causeFor(member.id(), "stats", DistanceSchema.NAME)
                            .orElse(""));
        }
        if (!member.complete()) {
            throw Problem.pending("The distances of '" + member.name() + "' are still being computed.");
        }
    }
}
