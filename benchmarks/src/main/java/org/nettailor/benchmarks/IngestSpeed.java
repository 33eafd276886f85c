package org.nettailor.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reading a large MITAB into a graph beside reading its lines, each as a whole fresh JVM with a 512 MB heap. */
public record IngestSpeed(Report report) {
    private static final int PAIRS = 1_000_000;

    void run() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path whole = Mitab.write(scratch.path().resolve("whole.txt"), PAIRS);
            Path tenth = Mitab.write(scratch.path().resolve("tenth.txt"), PAIRS / 10);
            report.line("The file has %.2f GB.", Files.size(whole) / 1e9);
            report.ratio(
                    "speed of reading MITAB, bare time / nettailor's",
                    "≥ 0.5",
                    "s",
                    () -> seconds("lines", whole, 2 * PAIRS),
                    () -> seconds("edges", whole, PAIRS));
            report.ratio(
                    "ten times the rows / a tenth",
                    "≤ about 10",
                    "s",
                    () -> seconds("edges", whole, PAIRS),
                    () -> seconds("edges", tenth, PAIRS / 10));
        }
    }

    private static double seconds(String what, Path file, int expected) {
        return Report.seconds(() -> {
            int counted = Integer.parseInt(
                    Commands.java(IngestSpeed.class, what, file.toString()).strip());
            if (counted != expected) {
                throw new IllegalStateException("Read " + counted + " " + what + ", not " + expected + ".");
            }
        });
    }

    /** Prints the number of a file's {@code lines} or {@code edges}. */
    public static void main(String[] arguments) throws IOException {
        if (arguments[0].equals("edges")) {
            System.out.println(Attempts.read(arguments[1]).edges());
        } else {
            try (BufferedReader lines = Files.newBufferedReader(Path.of(arguments[1]))) {
                System.out.println(lines.lines().count());
            }
        }
    }
}
