package org.nettailor.ingest;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.nettailor.platform.database.Schema;

/** Names the schema that this service owns, so that it is migrated at start-up. */
final class IngestSchema {
    static final String NAME = "ingest";

    private IngestSchema() {}

    @Produces
    @Singleton
    static Schema schema() {
        return new Schema(NAME);
    }
}
