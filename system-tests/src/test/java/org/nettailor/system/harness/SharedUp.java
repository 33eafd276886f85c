package org.nettailor.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives tests that take an {@link Up} or its {@link Api} one system between them, since a start takes seconds. They must
 * use names of their own, and leave no job running.
 */
public final class SharedUp implements ParameterResolver {
    private static final Map<String, String> SETTINGS =
            Map.of("NETTAILOR_SAMPLER_SLICE", "0.2s", "NETTAILOR_SAMPLER_BASELINES_MAX_EDGES", "1000");

    private record Running(Up up) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            up.close();
            PathUtils.deleteDirectory(up.data());
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Up.class || type == Api.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Up up = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> start(), Running.class)
                .up();
        return parameter.getParameter().getType() == Up.class ? up : up.api();
    }

    private static Running start() {
        try {
            return new Running(Up.start(Files.createTempDirectory("nettailor-shared"), SETTINGS));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
