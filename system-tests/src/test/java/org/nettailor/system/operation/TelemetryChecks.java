package org.nettailor.system.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.opentelemetry.proto.trace.v1.Status;
import java.time.Duration;
import java.util.Optional;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.operation.MockCollector.Received;

/** Traces and metrics of separate services. {@link DeploymentIT} runs these. */
abstract class TelemetryChecks {
    private static final ConditionFactory SOON = await().atMost(Duration.ofSeconds(90));

    private final Deployment system;
    private final Api ingest;

    TelemetryChecks(Deployment system) {
        this.system = system;
        this.ingest = system.service("ingest").api();
    }

    @Test
    void aTraceFollowsAnUploadThroughStatsToDistance() {
        String trace = Tokens.of("trace").substring(0, 32);
        String caller = Tokens.of("caller").substring(0, 16);
        String[] writer = system.as("WRITER_TOKENS");
        ingest.post(
                        "/api/networks?name=traced",
                        Networks.edgeList(200, 1),
                        writer[0],
                        writer[1],
                        "traceparent",
                        "00-" + trace + "-" + caller + "-01")
                .json(201);

        Received upload = span(trace, "ingest-service", "POST /api/networks");
        Received measuring = span(trace, "stats-service", "process network.ingested");
        Received comparing = span(trace, "distance-service", "process network.measured");
        assertThat(upload.parent()).isEqualTo(caller);
        assertThat(measuring.parent()).isEqualTo(upload.id());
        assertThat(comparing.parent()).isEqualTo(measuring.id());
        assertThat(system.collector().spans().toString()).doesNotContain(writer[1].substring("Bearer ".length()));

        Received slice = SOON.until(
                        () -> system.collector().spans().stream()
                                .filter(found -> found.span().getName().equals("process chain.slice"))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        assertThat(slice.parent()).as("a slice starts a trace of its own").isEmpty();
        assertThat(slice.span().getLinksList()).hasSize(1);
    }

    @Test
    void lagCountsAnEventUntilItIsHandled() {
        String lag = "nettailor_consumer_lag{group=\"nettailor-stats\"}";
        SOON.until(() -> system.metric("stats", lag) == 0);
        system.cluster().database().useTransaction(transaction -> {
            transaction.execute("LOCK TABLE stats.measures IN EXCLUSIVE MODE");
            ingest.post("/api/networks?name=held", Networks.edgeList(200, 2), system.as("WRITER_TOKENS"))
                    .json(201);
            SOON.until(() -> system.metric("stats", lag) == 1);
        });
        SOON.until(() -> system.metric("stats", lag) == 0);
        SOON.until(() -> system.metric("sampler", "nettailor_sampler_attempts_total") > 0);
        SOON.until(() -> system.metric("sampler", "nettailor_sampler_chains_due") == 0
                && system.metric("sampler", "nettailor_sampler_jobs_active") == 0
                && system.metric("sampler", "nettailor_consumer_lag{group=\"nettailor-slices\"}") == 0
                && system.metric("sampler", "nettailor_outbox_age_seconds") == 0);
    }

    @Test
    void anEventThatIsSetAsideShowsInTheMetricsAndItsTrace() {
        String trace = Tokens.of("failing trace").substring(0, 32);
        assertThat(system.metric("ingest", "nettailor_dead_letters")).isZero();
        system.cluster()
                .database()
                .useHandle(handle -> handle.execute(
                        "INSERT INTO platform.outbox (topic, payload, traceparent) VALUES ('network.measured', 'rubbish', ?)",
                        "00-" + trace + "-" + trace.substring(16) + "-01"));
        assertThat(span(trace, "distance-service", "process network.measured")
                        .span()
                        .getStatus()
                        .getCode())
                .isEqualTo(Status.StatusCode.STATUS_CODE_ERROR);
        assertThat(system.metric("ingest", "nettailor_dead_letters")).isEqualTo(1);
    }

    private Received span(String trace, String service, String name) {
        return SOON.alias(service + ": " + name)
                .until(() -> system.collector().find(trace, service, name), Optional::isPresent)
                .orElseThrow();
    }
}
