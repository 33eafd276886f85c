package org.nettailor.platform.events;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.nettailor.events.EventFailed;
import org.nettailor.platform.database.Ids;
import org.nettailor.platform.web.Paging;
import org.nettailor.topics.Topic;

/** Events that could not be handled, kept with their cause until they are replayed or discarded. */
@Singleton
public class DeadLetters {
    /** Far above any real event, and low enough that Kafka takes a dead letter and so the outbox never jams. */
    private static final int MAX_PAYLOAD = 500_000;

    private static final int MAX_TEXT = 2000;

    /** An event that a service gave up on. */
    public record DeadLetter(
            UUID id,
            String consumer,
            String topic,
            @Nullable String key,
            String cause,
            Instant failedAt) {}

    private final Jdbi jdbi;
    private final Outbox outbox;

    DeadLetters(Jdbi jdbi, Outbox outbox) {
        this.jdbi = jdbi;
        this.outbox = outbox;
    }

    void add(String consumer, String topic, @Nullable String key, byte[] payload, String cause) {
        byte[] kept = Arrays.copyOf(payload, Math.min(payload.length, MAX_PAYLOAD));
        String keptKey = key == null ? null : storable(key);
        jdbi.useTransaction(transaction -> {
            UUID id = transaction
                    .createQuery("""
                            INSERT INTO platform.dead_letter (id, consumer, topic, key, payload, cause)
                            VALUES (:id, :consumer, :topic, :key, :payload, :cause)
                            ON CONFLICT (consumer, topic, digest) DO UPDATE SET cause = :cause, failed_at = now()
                            RETURNING id""")
                    .bind("id", Ids.next())
                    .bind("consumer", consumer)
                    .bind("topic", topic)
                    .bind("key", keptKey)
                    .bind("payload", kept)
                    .bind("cause", storable(cause))
                    .mapTo(UUID.class)
                    .one();
            outbox.add(
                    transaction,
                    Topic.DEAD_LETTER,
                    id,
                    new EventFailed(id.toString(), consumer, topic, keptKey, ByteBuffer.wrap(kept), storable(cause)));
        });
    }

    /** Why one of these services last gave up on the network or job with this id. */
    public Optional<String> causeFor(UUID subject, String... consumers) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        SELECT cause FROM platform.dead_letter WHERE key = :key AND consumer = ANY (:consumers)
                        ORDER BY failed_at DESC LIMIT 1""")
                .bind("key", subject.toString())
                .bind("consumers", consumers)
                .mapTo(String.class)
                .findOne());
    }

    public List<DeadLetter> list(Paging paging) {
        return jdbi.withHandle(handle -> paging.query(
                        handle,
                        "SELECT id, consumer, topic, key, cause, failed_at FROM platform.dead_letter WHERE true")
                .map(ConstructorMapper.of(DeadLetter.class))
                .list());
    }

    /** Publishes the event again; false if there is no such dead letter. */
    public boolean replay(UUID id) {
        return jdbi.inTransaction(transaction -> {
            Optional<Broker.Message> letter = take(transaction, id);
            letter.ifPresent(message -> outbox.add(transaction, message.topic(), message.key(), message.payload()));
            return letter.isPresent();
        });
    }

    /** False if there is no such dead letter. */
    public boolean discard(UUID id) {
        return jdbi.withHandle(handle -> take(handle, id).isPresent());
    }

    private static Optional<Broker.Message> take(Handle handle, UUID id) {
        return handle.createQuery("DELETE FROM platform.dead_letter WHERE id = :id RETURNING topic, key, payload")
                .bind("id", id)
                .map((row, context) -> new Broker.Message(
                        0, row.getString("topic"), row.getString("key"), row.getBytes("payload"), null))
                .findOne();
    }

    /** PostgreSQL's text cannot hold a NUL. */
    private static String storable(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TEXT)).replace('\0', '\uFFFD');
    }
}
