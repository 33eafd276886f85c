package org.nettailor.stats;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.nettailor.platform.events.Inbox;
import org.nettailor.platform.events.Route;
import org.nettailor.topics.Topic;

/** The service's side of Kafka. */
@Singleton
class StatsEvents {
    private final Inbox inbox;
    private final List<Route<?>> routes;

    StatsEvents(Inbox inbox, Measuring measuring) {
        this.inbox = inbox;
        this.routes = List.of(
                Route.of(Topic.NETWORK_INGESTED, event -> measuring.measure(UUID.fromString(event.getNetworkId()))),
                Route.of(Topic.NETWORK_REMOVED, event -> measuring.remove(UUID.fromString(event.getNetworkId()))),
                Route.of(Topic.REPAIR_REQUESTED, event -> measuring.repair()));
    }

    @Incoming("stats")
    @Blocking("stats")
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(StatsSchema.NAME, record, routes);
    }
}
