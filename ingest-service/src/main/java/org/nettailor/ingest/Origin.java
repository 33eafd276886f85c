package org.nettailor.ingest;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a network came from.
 *
 * @param source {@code upload}, or a feed's name
 * @param address the file's name or URL
 * @param time when it was received, in ISO 8601
 * @param checksum the SHA-256 of the file as received
 * @param options the reading options
 */
public record Origin(
        String source,
        @Nullable String address,
        @Nullable String release,
        String time,
        String checksum,
        Map<String, String> options) {}
