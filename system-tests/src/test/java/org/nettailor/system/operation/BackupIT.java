package org.nettailor.system.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Cluster;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Up;

/** Each backup is taken in the middle of a job, which must end after the restore just as it did in the original. */
@Tag("full")
class BackupIT {
    private static final Map<String, String> SETTINGS =
            Map.of("NETTAILOR_SAMPLER_SLICE", "0.1s", "NETTAILOR_SAMPLER_BASELINES_ENABLED", "false");

    @TempDir
    Path folder;

    private String network;
    private String job;

    @Test
    void aCopyOfTheStoppedDataFolderIsTheWholeSystem() {
        Path data = folder.resolve("original");
        Path copy = folder.resolve("copy");
        try (Up up = Up.start(data, SETTINGS)) {
            work(up.api());
        }
        Programs.run(Map.of(), List.of("cp", "-a", data, copy));
        try (Up restored = Up.start(copy, SETTINGS)) {
            assertThat(progress(restored.api()))
                    .as("the copy holds an unfinished job")
                    .isLessThan(1);
            try (Up original = Up.start(data, SETTINGS)) {
                assertThat(everything(restored.api())).isEqualTo(everything(original.api()));
            }
        }
    }

    @Test
    void aDumpOfARunningSystemRestoresOnAnotherServerWithTheSameKafka() throws IOException {
        Path dump = folder.resolve("nettailor.dump");
        try (SystemPostgres first = new SystemPostgres();
                SystemPostgres second = new SystemPostgres();
                Cluster cluster = new Cluster()) {
            List<Object> expected;
            try (Up original = up(first, cluster)) {
                work(original.api());
                first.client("pg_dump", "--format=custom", "--file=" + dump);
                assertThat(progress(original.api()))
                        .as("the dump holds an unfinished job")
                        .isLessThan(1);
                expected = everything(original.api());
                original.api().upload("after-the-dump", Networks.edgeList(100, 3));
            }
            second.client("pg_restore", "--single-transaction", dump);
            try (Up restored = up(second, cluster)) {
                assertThat(everything(restored.api())).isEqualTo(expected);
                assertThat(restored.api()
                                .get("/api/admin/dead-letters")
                                .json(200)
                                .get("items"))
                        .isEmpty();
                assertThat(restored.data().resolve("postgres")).doesNotExist();
                assertThat(restored.data().resolve("kafka")).doesNotExist();
            }
            assertThat(count(second.reports(), "report.networks")).isEqualTo(2);
            assertThatThrownBy(() -> count(second.reports(), "platform.graph"))
                    .hasMessageContaining("permission denied");
        }
    }

    private Up up(SystemPostgres database, Cluster cluster) {
        Map<String, String> environment = new HashMap<>(SETTINGS);
        environment.putAll(database.login());
        return Up.start(
                folder.resolve("data"),
                environment,
                "--database",
                database.jdbcUrl(),
                "--kafka",
                cluster.kafkaAddress());
    }

    private void work(Api api) {
        api.upload("small", Networks.edgeList(300, 1));
        network = api.upload("sampled", Networks.edgeList(3000, 2));
        job = api.startJob(network, "'model': 'degree', 'seed': 7, 'chains': 1, 'samples': 100, 'spacing': 1000");
        await().atMost(Duration.ofSeconds(90)).until(() -> progress(api) > 0);
    }

    private double progress(Api api) {
        return api.get("/api/jobs/" + job).json(200).get("progress").asDouble();
    }

    private List<Object> everything(Api api) {
        JsonNode result = api.result(job);
        List<Object> replies = new ArrayList<>(List.of(result));
        for (String path : List.of(
                "networks",
                "networks/" + network + "/edges",
                "distances?wait=60",
                "stats",
                "jobs/" + job + "/trace",
                "jobs/" + job + "/samples/10")) {
            replies.add(api.get("/api/" + path).text(200));
        }
        return replies;
    }

    private static int count(Jdbi database, String table) {
        return database.withHandle(handle -> handle.createQuery("SELECT count(*) FROM " + table)
                .mapTo(int.class)
                .one());
    }
}
