package org.nettailor.platform.events;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.nettailor.platform.database.Gauges;

/** Shows whether events are getting through. */
@Singleton
class EventMetrics {
    void register(@Observes StartupEvent event, Gauges gauges) {
        gauges.add("nettailor.outbox.events", "Events not yet in Kafka", "SELECT count(*) FROM platform.outbox");
        gauges.add(
                "nettailor.outbox.age.seconds",
                "Age of the oldest event not yet in Kafka",
                "SELECT coalesce(extract(epoch FROM now() - min(created_at)), 0) FROM platform.outbox");
        gauges.add("nettailor.dead.letters", "Events that were set aside", "SELECT count(*) FROM platform.dead_letter");
    }
}
