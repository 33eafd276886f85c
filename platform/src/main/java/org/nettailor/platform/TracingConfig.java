package org.nettailor.platform;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns OpenTelemetry on when {@code nettailor.tracing.endpoint} names a collector. By itself it would try localhost. */
public final class TracingConfig implements ConfigSourceFactory {
    /** Above the defaults, and below whatever the user sets. */
    private static final int ORDINAL = 150;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        ConfigValue setting = context.getValue("nettailor.tracing.endpoint");
        String endpoint = setting == null ? null : setting.getValue();
        if (endpoint == null || endpoint.isBlank()) {
            return List.of();
        }
        Map<String, String> settings =
                Map.of("quarkus.otel.sdk.disabled", "false", "quarkus.otel.exporter.otlp.endpoint", endpoint.strip());
        return List.of(new PropertiesConfigSource(settings, "tracing", ORDINAL));
    }
}
