package org.nettailor.stats;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.nettailor.platform.database.Schema;

/** Names the schema that this service owns, so that it is migrated at start-up. */
final class StatsSchema {
    static final String NAME = "stats";

    private StatsSchema() {}

    @Produces
    @Singleton
    static Schema schema() {
        return new Schema(NAME);
    }
}
