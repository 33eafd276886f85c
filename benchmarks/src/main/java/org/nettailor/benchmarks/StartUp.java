package org.nettailor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Up;

/** How long the commands take before they are of use. Memory is read from Linux's {@code /proc}. */
record StartUp(Report report) {
    void run() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path small = Files.writeString(scratch.path().resolve("small.tsv"), Networks.edgeList(1000, 1));
            double[] stats = IntStream.range(0, 11)
                    .mapToDouble(i -> Report.seconds(() -> Commands.nettailor(Map.of(), "stats", small)))
                    .toArray();
            report.line("stats on 1,000 edges: %.2f s", Report.quantile(stats, 0.5));
            for (int round = 0; round <= report.rounds(); round++) {
                long began = System.nanoTime();
                Up up = scratch.up();
                double ready = (System.nanoTime() - began) / 1e9;
                double megabytes = megabytes(up);
                report.line(
                        "up, %s: ready in %.1f s with %.0f MB, stopped in %.1f s",
                        round == 0 ? "new data folder" : "again", ready, megabytes, Report.seconds(up::close));
            }
        }
    }

    /** The proportional set size of the JVM and of PostgreSQL's processes, which counts shared pages once. */
    private static double megabytes(Up up) throws IOException {
        long postmaster = Long.parseLong(
                Files.readAllLines(up.data().resolve("postgres/postmaster.pid")).get(0));
        List<Long> processes = Stream.concat(
                        Stream.of(up.process().pid(), postmaster),
                        ProcessHandle.of(postmaster).stream()
                                .flatMap(ProcessHandle::children)
                                .map(ProcessHandle::pid))
                .toList();
        double kilobytes = 0;
        for (long pid : processes) {
            kilobytes += Files.readAllLines(Path.of("/proc/" + pid + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return kilobytes * 1024 / 1e6;
    }
}
