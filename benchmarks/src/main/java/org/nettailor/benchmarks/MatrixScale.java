package org.nettailor.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.nettailor.core.distance.Distance;
import org.nettailor.core.measures.Profile;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Up;

/**
 * A library of 2,000 networks. Twenty are uploaded; the others are copies made in SQL, with filler for their two million
 * pairs, since computing those would take minutes and change nothing that is measured here.
 */
record MatrixScale(Report report) {
    private static final int REAL = 20;
    private static final int COPIES = 99;
    private static final int WARM_UP = 20;

    void run() throws IOException {
        try (Scratch scratch = Scratch.create();
                Up up = scratch.up();
                Handle database = up.database().open()) {
            Api api = up.api();
            List<String> ids = IntStream.range(0, REAL)
                    .mapToObj(i -> addOne(api, i, Networks.edgeList(2000 + 3000 * i, i)))
                    .toList();
            pages(api, ids.get(0));
            double pagesWithFew = pages(api, ids.get(0));
            multiply(database);
            double pagesWithMany = pages(api, ids.get(0));
            report.line(
                    "the Library and Network pages' queries, 2,000 networks / 20: %.2f× = %.0f / %.0f ms",
                    pagesWithMany / pagesWithFew, 1000 * pagesWithMany, 1000 * pagesWithFew);
            List<Profile> stored = database.select("SELECT profile FROM distance.member")
                    .mapTo(byte[].class)
                    .map(Profile::decode)
                    .list();
            String file = Networks.edgeList(20_000, -1);
            Profile arriving = Profile.of(Networks.graph(file));
            AtomicInteger next = new AtomicInteger(REAL);
            for (int i = 0; i < WARM_UP; i++) {
                bare(database, stored, arriving);
                addOne(api, next.getAndIncrement(), file);
            }
            report.ratio(
                    "upload to complete row / its arithmetic on one core and one insert",
                    "≤ 2",
                    "s",
                    () -> Report.seconds(() -> addOne(api, next.getAndIncrement(), file)),
                    () -> Report.seconds(() -> bare(database, stored, arriving)));
            for (String route : List.of("", "/tree", "/map")) {
                report.line(
                        "/api/distances%s over all of them: %.1f s",
                        route,
                        Report.seconds(() -> api.get("/api/distances" + route).text(200)));
            }
        }
    }

    private static String addOne(Api api, int number, String file) {
        String id = api.upload("network-" + number, file);
        api.get("/api/distances/" + id + "/" + id + "?wait=60").json(200);
        return id;
    }

    /** The median time of the requests behind both pages. */
    private static double pages(Api api, String id) {
        List<String> routes = List.of(
                "stats?versions=newest&sort=entropy&limit=20",
                "networks?order=desc&limit=20",
                "networks/" + id,
                "networks?name=network-0",
                "stats/" + id,
                "stats/" + id + "/degrees",
                "stats/" + id + "/correlations?table=classes",
                "distances/nearest/" + id,
                "jobs?baseline=true&network=" + id);
        return Report.quantile(
                IntStream.range(0, 31)
                        .mapToDouble(round -> Report.seconds(() ->
                                routes.forEach(route -> api.get("/api/" + route).text(200))))
                        .toArray(),
                0.5);
    }

    private static void bare(Handle database, List<Profile> stored, Profile arriving) {
        List<Double> row = new ArrayList<>();
        stored.forEach(
                profile -> row.add(Distance.regularised(profile, arriving).value()));
        database.createUpdate("""
                        INSERT INTO bare SELECT (SELECT count(*) + 9999 FROM bare), n, d, d, d, d, 1
                        FROM unnest(:row) WITH ORDINALITY entry (d, n)""").bindArray("row", Double.class, row).execute();
    }

    private static void multiply(Handle database) {
        database.execute("""
                CREATE TEMPORARY TABLE copy AS
                SELECT id AS original, gen_random_uuid() AS id, name || '-' || n AS name FROM ingest.network, generate_series(1, %d) n;
                INSERT INTO ingest.network (id, name, version, hash, nodes, edges, labels, input, origin)
                SELECT c.id, c.name, version, hash, nodes, edges, labels, input, origin FROM copy c JOIN ingest.network n ON n.id = original;
                INSERT INTO stats.measures
                SELECT (jsonb_populate_record(m, jsonb_build_object('network_id', id, 'name', c.name))).*
                FROM copy c JOIN stats.measures m ON network_id = original;
                INSERT INTO distance.member (network_id, name, version, profile, completed_at)
                SELECT id, c.name, version, profile, now() FROM copy c JOIN distance.member ON network_id = original;
                INSERT INTO distance.pair
                SELECT later, earlier, d, d, 0, 0, 1
                FROM (SELECT a.ordinal AS later, b.ordinal AS earlier, abs(sin(a.ordinal) - sin(b.ordinal)) + random() / 9 AS d
                      FROM distance.member a JOIN distance.member b ON b.ordinal < a.ordinal WHERE a.ordinal > %d ORDER BY 1, 2) filler;
                CREATE TABLE bare (LIKE distance.pair INCLUDING ALL)""".formatted(COPIES, REAL));
        database.execute("VACUUM ANALYZE");
    }
}
