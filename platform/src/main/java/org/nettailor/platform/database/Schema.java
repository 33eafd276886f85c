package org.nettailor.platform.database;

import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;

/** A schema with its own Flyway history, from the migrations in {@code db/<name>}. Each service produces one as a bean. */
public record Schema(String name) {
    static final Schema PLATFORM = new Schema("platform");

    /** Safe to call from several processes at once, as Flyway takes a lock. */
    void migrate(DataSource dataSource) {
        Flyway flyway = Flyway.configure(Schema.class.getClassLoader())
                .dataSource(dataSource)
                .schemas(name)
                .locations("classpath:db/" + name)
                .failOnMissingLocations(true)
                .load();
        if (Arrays.stream(flyway.info().applied()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new IllegalStateException("The database's " + name + " schema was written by a newer nettailor."
                    + " Upgrade nettailor to open it.");
        }
        flyway.migrate();
    }
}
