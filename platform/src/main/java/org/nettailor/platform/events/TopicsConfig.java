package org.nettailor.platform.events;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** How topics are made when they are missing. */
@ConfigMapping(prefix = "nettailor.topics")
public interface TopicsConfig {
    /** The most replicas of the ingest, stats or distance service that can share the work. */
    @WithDefault("4")
    int partitions();

    /** The most sampler processes that can share the work. */
    @WithDefault("24")
    int slicePartitions();

    /** The broker's default when absent. */
    Optional<Short> replicas();

    @WithDefault("P7D")
    Duration retention();
}
