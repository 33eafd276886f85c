package org.nettailor.platform.events;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.nettailor.topics.Topic;

/**
 * What a service does with one topic's events.
 *
 * @param handler must be idempotent, and must not depend on the order of events
 * @param onFailure told the cause when the handler can never succeed
 */
public record Route<E extends SpecificRecord>(Topic<E> topic, Consumer<E> handler, BiConsumer<E, String> onFailure) {
    public static <E extends SpecificRecord> Route<E> of(Topic<E> topic, Consumer<E> handler) {
        return new Route<>(topic, handler, (event, cause) -> {});
    }
}
