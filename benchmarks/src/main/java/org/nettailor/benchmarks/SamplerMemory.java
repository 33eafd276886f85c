package org.nettailor.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.nettailor.core.sampling.Chain;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;
import org.nettailor.core.sampling.Sampler;

/** Whether a large network samples in a small heap, and whether memory grows with the graphs drawn. */
public record SamplerMemory(Report report) {
    private static final int FEW = 3;
    private static final int MANY = 30;

    void run(Path large) {
        for (String model : new String[] {"degree", "tailored"}) {
            double seconds = Report.seconds(() -> Commands.nettailor(
                    Commands.SMALL_HEAP,
                    "sample",
                    large,
                    "--model",
                    model,
                    "--samples",
                    4,
                    "--burn-in",
                    2,
                    "--spacing",
                    1));
            report.line("%s on %s, every core, 512 MB heap: ran, in %.1f s", model, large.getFileName(), seconds);
        }
        double[] live = Commands.java(SamplerMemory.class, large.toString())
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        report.line(
                "live heap of one chain after %d / %d graphs: %.2f× (goal 1) = %.0f / %.0f MB",
                MANY, FEW, live[1] / live[0], live[1], live[0]);
    }

    /** Prints the live heap, in MB, after a few samples and after many. */
    public static void main(String[] arguments) {
        JobOptions options = JobOptions.builder()
                .model(Model.DEGREE)
                .chains(1)
                .samples(MANY + 1)
                .burnIn(0)
                .spacing(1)
                .build();
        Chain chain = Sampler.of(Attempts.read(arguments[0]), options).start(0);
        for (int drawn = 0; !chain.finished(); ) {
            if (chain.advance() != null && (++drawn == FEW || drawn == MANY)) {
                System.gc();
                System.out.println(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
            }
        }
    }
}
