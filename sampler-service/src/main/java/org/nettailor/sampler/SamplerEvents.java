package org.nettailor.sampler;

import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.events.Inbox;
import org.nettailor.platform.events.Route;
import org.nettailor.topics.Topic;

/** The service's side of Kafka. */
@Singleton
class SamplerEvents {
    private final Inbox inbox;
    private final JobStreams streams;
    private final List<Route<?>> networkRoutes;
    private final List<Route<?>> sliceRoutes;

    SamplerEvents(Inbox inbox, Baselines baselines, Lifecycle lifecycle, Slices slices, JobStreams streams) {
        this.inbox = inbox;
        this.streams = streams;
        this.networkRoutes = List.of(
                Route.of(Topic.NETWORK_INGESTED, event -> baselines.queue(UUID.fromString(event.getNetworkId()))),
                Route.of(Topic.NETWORK_REMOVED, event -> baselines.forget(UUID.fromString(event.getNetworkId()))),
                Route.of(Topic.REPAIR_REQUESTED, event -> {
                    baselines.repair();
                    lifecycle.repair();
                }));
        this.sliceRoutes = List.of(new Route<>(
                Topic.CHAIN_SLICE,
                event -> slices.run(Slice.of(event)),
                (event, cause) -> lifecycle.interrupt(UUID.fromString(event.getJobId()), cause)));
    }

    @Incoming("sampler-networks")
    @Blocking("sampler-networks")
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(SamplerSchema.NAME, record, networkRoutes);
    }

    /** Unordered, so that every thread takes the next slice whatever its partition. */
    @Incoming("sampler-slices")
    @Blocking(value = "sampler-slices", ordered = false)
    void work(ConsumerRecord<String, byte[]> record) {
        inbox.receive(SamplerSchema.NAME, record, sliceRoutes);
    }

    /** Only the key matters: streams read their events from the database, so a bad record can do no harm. */
    @Incoming("sampler-progress")
    @NonBlocking
    void progressed(ConsumerRecord<String, byte[]> record) {
        Optional.ofNullable(record.key()).flatMap(Ids::parse).ifPresent(streams::wake);
    }
}
