package org.nettailor.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nettailor.standalone.embedded.DataFolder;
import org.nettailor.standalone.embedded.EmbeddedPostgres;
import org.nettailor.standalone.embedded.Login;
import org.nettailor.system.harness.Launched;
import org.nettailor.system.harness.Reply;
import org.nettailor.system.harness.Up;

/**
 * {@code database-1.sql} is a dump of the first release, taken in the middle of a job. {@code database-1.json} has what that
 * release then answered, the job's eventual result included. Neither is ever written again.
 */
class ReleasedDatabaseIT {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void theFirstReleasesDatabaseOpensWholeAndALaterReleasesIsRefused(@TempDir Path data)
            throws IOException, SQLException {
        JsonNode expected = Reply.parse(Files.readString(RELEASED.resolve("database-1.json")));
        try (DataFolder folder = DataFolder.lock(data);
                EmbeddedPostgres postgres = EmbeddedPostgres.start(folder)) {
            execute(postgres.owner(), Files.readString(RELEASED.resolve("database-1.sql")));
        }

        try (Up up = Up.start(data, Map.of())) {
            expected.get("routes").properties().forEach(route -> {
                Reply reply = up.api().get(route.getKey());
                if (route.getValue().isTextual()) {
                    assertThat(reply.text(200)).isEqualTo(route.getValue().asText());
                } else {
                    assertStillHas(route.getKey(), reply.json(200), route.getValue());
                }
            });
            expected.get("views").properties().forEach(view -> {
                String rows = up.reports()
                        .withHandle(handle -> handle.createQuery("SELECT json_agg(v) FROM (" + view.getKey() + ") v")
                                .mapTo(String.class)
                                .one());
                assertStillHas(view.getKey(), Reply.parse(rows), view.getValue());
            });
            execute(Login.owner(DataFolder.settings(data)), """
                    INSERT INTO stats.flyway_schema_history
                    VALUES (999, '999', 'from the future', 'SQL', 'V999__future.sql', 0, 'nettailor', now(), 0, true)""");
        }

        Launched refused = Launched.nettailor(Map.of(), "up", "--port", 0, "--data", data);
        assertThat(refused.exitCode()).isOne();
        assertThat(refused.err()).contains("written by a newer nettailor").doesNotContain("Exception");
    }

    /** Later releases may add fields. Logarithms may differ in their last bit between processors. */
    private static void assertStillHas(String path, JsonNode actual, JsonNode released) {
        if (released.isObject()) {
            released.properties()
                    .forEach(field ->
                            assertStillHas(path + "." + field.getKey(), actual.path(field.getKey()), field.getValue()));
        } else if (released.isArray()) {
            assertThat(actual).as(path).hasSameSizeAs(released);
            for (int i = 0; i < released.size(); i++) {
                assertStillHas(path + "[" + i + "]", actual.get(i), released.get(i));
            }
        } else if (released.isDouble() && actual.isNumber()) {
            assertThat(Math.abs(actual.asDouble() - released.asDouble()))
                    .as(path)
                    .isLessThanOrEqualTo(1e-10 * Math.abs(released.asDouble()));
        } else {
            assertThat(actual).as(path).isEqualTo(released);
        }
    }

    private static void execute(Login login, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(login.jdbcUrl(), login.user(), login.password());
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
