package org.nettailor.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.graph.Graph;
import org.nettailor.core.sampling.Chain;
import org.nettailor.core.sampling.JobOptions;
import org.nettailor.core.sampling.Model;
import org.nettailor.core.sampling.Sample;
import org.nettailor.core.sampling.Sampler;
import org.nettailor.formats.NetworkFiles;
import org.nettailor.formats.ReadLimits;
import org.nettailor.formats.ReadOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One chain's attempts a second during burn-in, through the public API and with the launcher's JVM options. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class Attempts {
    private static final int PER_STEP = 1 << 19;

    @Param("")
    public String file = "";

    @Param("")
    public String model = "";

    private @Nullable Chain chain;

    static double perSecond(Path file, String model) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(Attempts.class.getName())
                            .jvmArgs(Commands.TUNING.toArray(String[]::new))
                            .param("file", file.toString())
                            .param("model", model)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }

    static Graph read(String file) {
        try {
            return NetworkFiles.read(Path.of(file), file, ReadOptions.defaults(), ReadLimits.defaults())
                    .get(0)
                    .graph();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Setup
    public void start() {
        JobOptions options = JobOptions.builder()
                .model(Model.named(model))
                .samples(1)
                .burnIn(400_000)
                .seed(1L)
                .build();
        chain = Sampler.of(read(file), options).start(0);
        chain.advance();
        if (chain.checkpoint().attempts() != PER_STEP) {
            throw new IllegalStateException("A step is no longer " + PER_STEP + " attempts.");
        }
    }

    @Benchmark
    @OperationsPerInvocation(PER_STEP)
    public @Nullable Sample step() {
        return Objects.requireNonNull(chain).advance();
    }
}
