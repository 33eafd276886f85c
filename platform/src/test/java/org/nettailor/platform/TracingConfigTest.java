package org.nettailor.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracingConfigTest {
    @ParameterizedTest
    @CsvSource({
        "UNRELATED, x, true",
        "NETTAILOR_TRACING_ENDPOINT, '', true",
        "NETTAILOR_TRACING_ENDPOINT, http://collector.example:4318, false"
    })
    void tracingIsOffUnlessAnEndpointIsGiven(String name, String value, boolean off) {
        Config config = new SmallRyeConfigBuilder()
                .addPropertiesSources()
                .withSources(new EnvConfigSource(Map.of(name, value), 300))
                .withSources(new TracingConfig())
                .build();
        assertThat(config.getValue("quarkus.otel.sdk.disabled", Boolean.class)).isEqualTo(off);
    }
}
