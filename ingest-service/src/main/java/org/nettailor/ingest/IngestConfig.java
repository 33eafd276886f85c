package org.nettailor.ingest;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much the service takes on at once. */
@ConfigMapping(prefix = "nettailor.ingest")
public interface IngestConfig {
    /** Files that are parsed at a time; each needs memory for its graph. */
    @WithDefault("${machine.cores}")
    int readers();

    /** Uploads that may be arriving or waiting for a reader. Further ones get a 503. */
    @WithDefault("64")
    int maxUploads();
}
