package org.nettailor.benchmarks;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;
import org.nettailor.core.sampling.Sampler;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Cluster;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Service;

/** Sampler processes of one thread each, on one job of many chains. The second joins while a job is running. */
record WorkerScaling(Report report) {
    private static final Map<String, String> ONE_THREAD =
            Map.of("NETTAILOR_SAMPLER_THREADS", "1", "NETTAILOR_SAMPLER_BASELINES_ENABLED", "false");
    private static final int CHAINS = 16;
    private static final int SPACING = 40;
    private static final String JOB =
            "'model': 'degree', 'seed': 1, 'chains': %d, 'spacing': %d, 'keep': 0, 'samples': "
                    .formatted(CHAINS, SPACING);
    private static final String NETWORK = Networks.edgeList(10_000, 1);
    private static final int SAMPLES = 4800;
    private static final int WINDOW_SECONDS = 8;

    void run() throws IOException {
        try (Cluster cluster = new Cluster()) {
            Service ingest = cluster.start("ingest", Map.of());
            Api api = worker(cluster).api();
            String network = ingest.awaitReady().api().upload("network", NETWORK);
            ingest.process().close();
            api.result(api.startJob(network, JOB + SAMPLES / 10));
            bare(1, SAMPLES / 10);
            Report.Turns alone = job(api, network, 1);

            String running = api.startJob(network, JOB + 100 * SAMPLES);
            double before = progressPerSecond(api, running);
            Service second = worker(cluster);
            await().atMost(Duration.ofMinutes(1)).until(() -> second.metric("nettailor_sampler_attempts_total") > 5e8);
            double after = progressPerSecond(api, running);
            api.delete("/api/jobs/" + running).text(204);
            api.result(api.startJob(network, JOB + CHAINS));

            Report.Turns together = job(api, network, 2);
            report.line(
                    "a job of %d chains, one worker / two: %.2f× (goal ≥ 1.7) = %.1f / %.1f s",
                    CHAINS, alone.first() / together.first(), alone.first(), together.first());
            report.line(
                    "the same chains with no services, one thread / two: %.2f× = %.1f / %.1f s",
                    alone.second() / together.second(), alone.second(), together.second());
            report.line("a running job's pace after / before a second worker joined: %.2f× (goal > 1)", after / before);
        }
    }

    /** Takes turns with as many bare threads, which show what a shared machine's cores give at the time. */
    private Report.Turns job(Api api, String network, int workers) {
        return report.inTurn(
                () -> Report.seconds(() -> api.result(api.startJob(network, JOB + SAMPLES))),
                () -> bare(workers, SAMPLES));
    }

    private static double bare(int threads, int samples) {
        Sampler sampler = Sampler.of(
                Networks.graph(NETWORK),
                JobOptions.builder()
                        .model(Model.DEGREE)
                        .seed(1L)
                        .chains(CHAINS)
                        .spacing(SPACING)
                        .samples(samples)
                        .build());
        return Report.seconds(() -> sampler.run(threads, new Sampler.Listener() {}));
    }

    private static Service worker(Cluster cluster) throws IOException {
        return cluster.start("sampler", ONE_THREAD, Commands.TUNING).awaitReady();
    }

    /** From one checkpoint to the first that comes some seconds later. */
    private static double progressPerSecond(Api api, String job) {
        double from = nextProgress(api, job, Duration.ZERO);
        long began = System.nanoTime();
        double to = nextProgress(api, job, Duration.ofSeconds(WINDOW_SECONDS));
        return (to - from) / ((System.nanoTime() - began) / 1e9);
    }

    private static double nextProgress(Api api, String job, Duration after) {
        Callable<Double> progress =
                () -> api.get("/api/jobs/" + job).json(200).get("progress").asDouble();
        double seen = await().pollDelay(after).atMost(after.plusMinutes(1)).until(progress, any -> true);
        return await().atMost(Duration.ofMinutes(1)).until(progress, now -> now > seen);
    }
}
