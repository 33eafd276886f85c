package org.nettailor.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Up;

/** The sampler and the measures beside igraph and graph-tool. */
record SamplerSpeed(Report report, Peers peers) {
    private static final int SAMPLES = 1000;

    /** igraph needs minutes for all the samples, and every turn of its loop is alike, so only these are timed. */
    private static final int PEER_SAMPLES = 25;

    void attempts(Path medium, Path large) {
        attempts(medium, "degree", "igraph", "≥ 20");
        attempts(large, "degree", "igraph", "≥ 12");
        attempts(medium, "joint-degree", "graph-tool", "≥ 20");
        attempts(medium, "assortative", "graph-tool", "≥ 20");
        report.line(
                "tailored on %s, which has no peer: %.3g million attempts a second",
                medium.getFileName(), Attempts.perSecond(medium, "tailored") / 1e6);
    }

    private void attempts(Path file, String model, String peer, String goal) {
        report.ratio(
                model + " on " + file.getFileName() + ", nettailor / " + peer,
                goal,
                "million attempts a second",
                () -> Attempts.perSecond(file, model) / 1e6,
                () -> peers.run(model, file) / 1e6);
    }

    void processes(Path medium, Path large) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path plain = unpacked(large, scratch);
            Commands.nettailor(Map.of(), "stats", medium);
            report.ratio(
                    "stats on " + large.getFileName() + " unpacked, igraph / nettailor",
                    "≥ 1",
                    "s",
                    () -> Report.seconds(() -> peers.run("stats", plain)),
                    () -> Report.seconds(() -> Commands.nettailor(Map.of(), "stats", plain, "--json")));
            report.ratio(
                    SAMPLES + " degree samples of " + medium.getFileName() + ", igraph / nettailor",
                    "≥ 15",
                    "s",
                    () -> SAMPLES * peers.run("samples", medium, PEER_SAMPLES),
                    () -> onCommandLine(medium));
            try (Up up = scratch.up()) {
                Api api = up.api();
                String network = api.send("POST", "/api/networks?name=medium", Files.readAllBytes(medium))
                        .json(201)
                        .get("id")
                        .asText();
                report.ratio(
                        "the same job, services / command line",
                        "≤ 1.25",
                        "s",
                        () -> Report.seconds(() -> api.result(
                                api.startJob(network, "'model': 'degree', 'seed': 1, 'samples': " + SAMPLES))),
                        () -> onCommandLine(medium));
            }
        }
    }

    private static double onCommandLine(Path file) {
        return Report.seconds(() -> Commands.nettailor(
                Map.of(), "sample", file, "--model", "degree", "--seed", 1, "--samples", SAMPLES, "--json"));
    }

    /** igraph's own reader takes only plain files. */
    private static Path unpacked(Path file, Scratch scratch) throws IOException {
        if (!file.toString().endsWith(".gz")) {
            return file;
        }
        Path plain = scratch.path().resolve("unpacked.tsv");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            Files.copy(in, plain);
        }
        return plain;
    }
}
