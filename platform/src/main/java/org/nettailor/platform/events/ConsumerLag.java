package org.nettailor.platform.events;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/**
 * The events that each of this process's consumer groups has yet to handle. The client's own lag would not do: it takes
 * a record for done once it is fetched, and covers only the partitions of one replica.
 */
@Singleton
class ConsumerLag {
    private static final Pattern GROUP = Pattern.compile("(mp\\.messaging\\.incoming\\.[\\w-]+\\.)group\\.id");
    private static final int TIMEOUT_MILLIS = 2000;

    private final Map<String, Object> settings;
    private final Map<String, List<String>> topicsByGroup = new HashMap<>();
    private final Map<String, Double> lags = new HashMap<>();
    private long staleFrom = System.nanoTime();

    ConsumerLag(@Identifier("default-kafka-broker") Map<String, Object> settings) {
        this.settings = new HashMap<>(settings);
        this.settings.putAll(Map.of("request.timeout.ms", TIMEOUT_MILLIS, "default.api.timeout.ms", TIMEOUT_MILLIS));
    }

    synchronized void register(@Observes StartupEvent event, Config config, MeterRegistry registry) {
        for (String name : config.getPropertyNames()) {
            Matcher channel = GROUP.matcher(name);
            if (channel.matches() && commits(config, channel.group(1))) {
                String group = config.getValue(name, String.class);
                topicsByGroup.put(
                        group,
                        config.getOptionalValues(channel.group(1) + "topics", String.class)
                                .orElseGet(() -> config.getValues(channel.group(1) + "topic", String.class)));
                Gauge.builder("nettailor.consumer.lag", () -> read(group))
                        .description("Events that are in Kafka and not yet handled")
                        .tag("group", group)
                        .register(registry);
            }
        }
    }

    private static boolean commits(Config config, String channel) {
        return !config.getOptionalValue(channel + "commit-strategy", String.class)
                .orElse("")
                .equals("ignore");
    }

    /** All groups are measured together, so a scrape waits for an absent Kafka only once. The gauge is then NaN. */
    private synchronized double read(String group) {
        if (System.nanoTime() - staleFrom >= 0) {
            lags.clear();
            measureAll();
            staleFrom = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        }
        return lags.getOrDefault(group, Double.NaN);
    }

    private void measureAll() {
        Admin admin = null;
        try {
            admin = Admin.create(settings);
            for (Map.Entry<String, List<String>> group : topicsByGroup.entrySet()) {
                lags.put(group.getKey(), (double) measure(admin, group.getKey(), group.getValue()));
            }
        } catch (ExecutionException | KafkaException unavailable) {
            lags.clear();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            if (admin != null) {
                admin.close(Duration.ZERO);
            }
        }
    }

    private static long measure(Admin admin, String group, List<String> topics)
            throws ExecutionException, InterruptedException {
        List<TopicPartition> partitions = admin.describeTopics(topics).allTopicNames().get().values().stream()
                .flatMap(topic -> topic.partitions().stream()
                        .map(partition -> new TopicPartition(topic.name(), partition.partition())))
                .toList();
        Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get();
        Map<TopicPartition, Long> starts = offsets(admin, partitions, OffsetSpec.earliest());
        long lag = 0;
        for (Map.Entry<TopicPartition, Long> end :
                offsets(admin, partitions, OffsetSpec.latest()).entrySet()) {
            OffsetAndMetadata done = committed.get(end.getKey());
            long next = Math.max(done == null ? 0 : done.offset(), starts.getOrDefault(end.getKey(), 0L));
            lag += Math.max(0, end.getValue() - next);
        }
        return lag;
    }

    private static Map<TopicPartition, Long> offsets(Admin admin, List<TopicPartition> partitions, OffsetSpec which)
            throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> request = new HashMap<>();
        partitions.forEach(partition -> request.put(partition, which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        admin.listOffsets(request).all().get().forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }
}
