package org.nettailor.ingest.admin;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.jdbi.v3.core.Jdbi;
import org.nettailor.events.RepairRequested;
import org.nettailor.platform.events.Outbox;
import org.nettailor.topics.Topic;

/** Asks every service to compare what it holds with what exists, and to publish again whatever is unfinished. */
@Singleton
public class Repairs {
    private final Jdbi jdbi;
    private final Outbox outbox;

    Repairs(Jdbi jdbi, Outbox outbox) {
        this.jdbi = jdbi;
        this.outbox = outbox;
    }

    /** Harmless when nothing was lost. */
    public void request() {
        RepairRequested event = new RepairRequested(Instant.now().toString());
        jdbi.useTransaction(transaction -> outbox.add(transaction, Topic.REPAIR_REQUESTED, "repair", event));
    }
}
