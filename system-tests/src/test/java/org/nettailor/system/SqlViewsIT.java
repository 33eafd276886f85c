package org.nettailor.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.nettailor.system.harness.Api;
import org.nettailor.system.harness.Launched;
import org.nettailor.system.harness.Networks;
import org.nettailor.system.harness.Reply;
import org.nettailor.system.harness.SharedUp;
import org.nettailor.system.harness.Up;

/** The schema {@code report} as its reader sees it: through Grafana's queries, and as the manual describes it. */
@ExtendWith(SharedUp.class)
class SqlViewsIT {
    private static String network;

    @BeforeAll
    static void storeResultsOfEveryKind(Api api) {
        network = api.upload("views-a", Networks.edgeList(300, 1));
        String other = api.upload("views-b", Networks.edgeList(1200, 2));
        api.get("/api/distances/" + network + "/" + other + "?wait=60").json(200);
        String baselines = "/api/jobs?baseline=true&network=" + network;
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(baselines).json(200).get("items").size() == 2);
        api.get(baselines)
                .json(200)
                .get("items")
                .forEach(job -> api.result(job.get("id").asText()));
    }

    @Test
    void everyQueryOfTheGrafanaDashboardGivesRowsToTheReader(Up up) throws IOException {
        JsonNode dashboard = Reply.parse(read("deploy/grafana/dashboards/nettailor.json"));
        List<String> queries = new ArrayList<>(dashboard.findValuesAsText("rawSql"));
        assertThat(queries).hasSize(dashboard.get("panels").size());
        queries.addAll(dashboard.get("templating").findValuesAsText("query"));

        for (String query : queries) {
            assertThat(rows(up.reports(), query.replace("${network:sqlstring}", "'" + network + "'")))
                    .as(query)
                    .isNotEmpty();
        }
    }

    @Test
    void theReaderCanNeitherReadNorWriteAnyTable(Up up) {
        List<Map<String, Object>> tables = rows(up.database(), """
                SELECT table_schema || '.' || table_name AS name FROM information_schema.tables
                WHERE table_schema NOT IN ('report', 'pg_catalog', 'information_schema')""");

        assertThat(tables).contains(Map.of("name", "ingest.network"), Map.of("name", "platform.graph"));
        for (Map<String, Object> table : tables) {
            assertDenied(up, "SELECT FROM " + table.get("name"));
            assertDenied(up, "DELETE FROM " + table.get("name") + " WHERE false");
        }
    }

    @Test
    void theReaderCannotWriteThroughAViewOrCreateAnything(Up up) {
        assertDenied(up, "UPDATE report.measures SET entropy = 0 WHERE false");
        assertDenied(up, "DELETE FROM report.jobs WHERE false");
        assertDenied(up, "INSERT INTO report.networks (name) VALUES ('x')");
        assertDenied(up, "CREATE TABLE report.mine ()");
        assertDenied(up, "CREATE TABLE public.mine ()");
        assertDenied(up, "CREATE SCHEMA mine");
    }

    @Test
    void theManualDescribesEveryColumnOfEveryView(Up up) throws IOException {
        String manual = read("docs/sql-views.md");
        List<Map<String, Object>> columns = rows(
                up.reports(),
                "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = 'report'");

        assertThat(columns)
                .isNotEmpty()
                .allSatisfy(column -> assertThat(manual.split("\n#+ ", -1))
                        .filteredOn(section -> section.startsWith("report." + column.get("table_name") + "\n"))
                        .singleElement()
                        .asString()
                        .contains("`" + column.get("column_name") + "`"));
    }

    /** Even when it asks for a writable transaction, as any client may. */
    private static void assertDenied(Up up, String statement) {
        assertThatThrownBy(
                        () -> up.reports().useTransaction(transaction -> {
                            transaction.execute("SET TRANSACTION READ WRITE");
                            transaction.execute(statement);
                        }),
                        "%s",
                        statement)
                .hasMessageContaining("permission denied");
    }

    private static List<Map<String, Object>> rows(Jdbi database, String query) {
        return database.withHandle(
                handle -> handle.createQuery(query).mapToMap().list());
    }

    private static String read(String file) throws IOException {
        return Files.readString(Launched.ROOT.resolve(file));
    }
}
