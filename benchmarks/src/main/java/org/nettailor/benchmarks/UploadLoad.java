package org.nettailor.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Up;

/** Uploads of 3,000 edges to an all-in-one: first each alone until its row is complete, then a burst. */
record UploadLoad(Report report) {
    private static final int WARM_UP = 30;
    private static final int UPLOADS = 200;
    private static final int CLIENTS = 8;

    void run() throws IOException {
        List<String> files = IntStream.range(0, WARM_UP + 2 * UPLOADS)
                .mapToObj(i -> Networks.edgeList(3000, i))
                .toList();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (Scratch scratch = Scratch.create();
                Up up = scratch.up()) {
            Api api = up.api();
            double[] latencies = IntStream.range(0, WARM_UP + UPLOADS)
                    .mapToDouble(i -> Report.seconds(() -> {
                        String id = api.upload("alone-" + i, files.get(i));
                        api.get("/api/distances/" + id + "/" + id + "?wait=60").json(200);
                    }))
                    .toArray();
            double[] warm = Arrays.copyOfRange(latencies, WARM_UP, latencies.length);
            report.line(
                    "upload to complete row, one at a time: median %.0f ms, 99th percentile %.0f ms",
                    1000 * Report.quantile(warm, 0.5), 1000 * Report.quantile(warm, 0.99));
            double burst = Report.seconds(() -> IntStream.range(WARM_UP + UPLOADS, files.size())
                    .mapToObj(i -> CompletableFuture.runAsync(() -> api.upload("burst-" + i, files.get(i)), clients))
                    .toList()
                    .forEach(CompletableFuture::join));
            double drained = Report.seconds(
                    () -> api.get("/api/distances?format=csv&wait=60").text(200));
            report.line(
                    "a burst of %d from %d clients: %.0f uploads a second; the last row was complete %.1f s later",
                    UPLOADS, CLIENTS, UPLOADS / burst, drained);
        } finally {
            clients.shutdownNow();
        }
    }
}
