package org.nettailor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.nettailor.system.harness.Up;

/** A temporary folder, deleted on closing. */
record Scratch(Path path) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("nettailor-benchmark"));
    }

    /** The whole system with its data here, and with no baselines to compete for the cores. */
    Up up() {
        return Up.start(path.resolve("data"), Map.of("NETTAILOR_SAMPLER_BASELINES_ENABLED", "false"));
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(path);
    }
}
