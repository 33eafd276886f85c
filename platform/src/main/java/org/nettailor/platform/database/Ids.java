package org.nettailor.platform.database;

import java.security.SecureRandom;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** Version 7 UUIDs (RFC 9562). They sort by age, and unlike sequence numbers are not handed out again after a restore. */
public final class Ids {
    private static final Pattern FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int COUNTER_BITS = 12;
    private static final AtomicLong LAST_TICK = new AtomicLong();

    private Ids() {}

    public static UUID next() {
        long tick = LAST_TICK.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis() << COUNTER_BITS));
        long timeVersionCounter = (tick >>> COUNTER_BITS) << 16 | 0x7000 | (tick & 0xFFF);
        return new UUID(timeVersionCounter, RANDOM.nextLong() >>> 2 | Long.MIN_VALUE);
    }

    public static Optional<UUID> parse(String text) {
        return FORM.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
