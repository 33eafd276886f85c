package org.nettailor.platform.events;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.logging.Level;
import java.util.logging.Logger;

/** At shutdown the connector logs each record in hand as an error. They stay unacknowledged and come again, as intended. */
@Singleton
class QuietStop {
    private static final Logger CONNECTOR = Logger.getLogger("io.smallrye.reactive.messaging");

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        CONNECTOR.setLevel(Level.OFF);
    }
}
