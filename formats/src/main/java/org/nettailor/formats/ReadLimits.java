package org.nettailor.formats;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.internal.text.Limit;

/**
 * The sizes past which a file is refused.
 *
 * @param maxLineBytes the longest line of a table, and the longest single value in XML, JSON or GML
 * @param maxDepth the deepest nesting in XML, JSON or GML
 */
public record ReadLimits(long maxEdges, long maxNodes, long maxUnpackedBytes, int maxLineBytes, int maxDepth) {
    public ReadLimits {
        if (maxEdges < 1 || maxNodes < 1 || maxUnpackedBytes < 1 || maxLineBytes < 1 || maxDepth < 1) {
            throw new IllegalArgumentException("Each limit must be at least 1.");
        }
    }

    public static ReadLimits defaults() {
        return new ReadLimits(20_000_000, 5_000_000, 32L << 30, 16 << 20, 200);
    }

    /** The defaults, overridden by whichever {@code NETTAILOR_LIMITS_MAX_…} names the look-up knows. */
    public static ReadLimits from(Function<String, @Nullable String> settings) {
        ReadLimits usual = defaults();
        return new ReadLimits(
                Limit.EDGES.lookUp(settings, usual.maxEdges),
                Limit.NODES.lookUp(settings, usual.maxNodes),
                Limit.UNPACKED_BYTES.lookUp(settings, usual.maxUnpackedBytes),
                (int) Limit.LINE_BYTES.lookUp(settings, usual.maxLineBytes),
                (int) Limit.DEPTH.lookUp(settings, usual.maxDepth));
    }
}
