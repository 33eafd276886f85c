package org.nettailor.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nettailor.system.harness.Cluster;
import org.nettailor.system.harness.Service;

/** The four services as plain processes, with the environment that the compose file gives them. */
final class Deployment implements AutoCloseable {
    private final Cluster cluster = new Cluster();
    private final MockCollector collector = new MockCollector();
    private final Map<String, Service> services = new HashMap<>();
    private final Map<String, String> addresses = new HashMap<>();
    private final ComposeFile compose;

    Deployment(Path folder) throws IOException {
        compose = ComposeFile.read(folder);
        compose.variables().put("DATABASE_PASSWORD", cluster.login().password());
        compose.variables().put("TRACING_ENDPOINT", collector.url());
        addresses.put("kafka:9092", cluster.kafkaAddress());
        addresses.put(
                "postgres:5432", cluster.login().host() + ":" + cluster.login().port());
    }

    /** Starts these at once, and waits until all are ready. */
    void start(String... names) throws IOException {
        for (String name : names) {
            Map<String, String> environment = environment(name + "-service");
            assertThat(environment).containsAllEntriesOf(cluster.environment());
            environment.put("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "0.2s");
            Service service = cluster.start(name, environment);
            services.put(name, service);
            addresses.put(
                    name + "-service:8080", URI.create(service.api().base()).getAuthority());
        }
        List.of(names).forEach(name -> service(name).awaitReady());
    }

    Map<String, String> environment(String container) {
        return compose.environment(container, addresses);
    }

    /** The header with the token that this variable of {@code .env} holds. */
    String[] as(String variable) {
        return Tokens.bearer(compose.variables().get(variable));
    }

    /** The value of the series with this name and labels, as Prometheus would scrape it. */
    double metric(String name, String series) {
        String token = environment("prometheus").get("METRICS_TOKEN");
        return service(name)
                .api()
                .get("/q/metrics", Tokens.bearer(token))
                .text(200)
                .lines()
                .filter(line -> line.replace(",}", "}").startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no " + series));
    }

    Service service(String name) {
        return services.get(name);
    }

    Cluster cluster() {
        return cluster;
    }

    MockCollector collector() {
        return collector;
    }

    @Override
    public void close() throws IOException {
        cluster.close();
        collector.close();
    }
}
