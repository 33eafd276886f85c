package org.nettailor.core.sampling;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nettailor.core.internal.Varint;
import org.nettailor.core.measures.Profile;

/**
 * What a chain has done so far, in a size that does not grow with its samples.
 *
 * @param pooled the sum of all its samples' profiles
 * @param recent the profiles of those among the job's last few samples, for the noise floor
 */
record Tally(int samples, long attempts, long accepted, Profile pooled, List<Profile> recent) {
    static final int RECENT_PER_JOB = 32;
    static final Tally EMPTY = new Tally(0, 0, 0, Profile.of(0, new int[0]), List.of());

    Tally plusAttempts(long made, long swaps) {
        return new Tally(samples, attempts + made, accepted + swaps, pooled, recent);
    }

    Tally plusSample(Profile profile, boolean isRecent) {
        List<Profile> kept = new ArrayList<>(recent);
        if (isRecent) {
            kept.add(profile);
        }
        return new Tally(samples + 1, attempts, accepted, pooled.plus(profile), List.copyOf(kept));
    }

    byte[] encode() {
        List<byte[]> profiles = new ArrayList<>(List.of(pooled.encode()));
        recent.forEach(profile -> profiles.add(profile.encode()));
        ByteBuffer out = ByteBuffer.allocate(4 * Varint.MAX_LONG_BYTES
                + profiles.stream()
                        .mapToInt(p -> p.length + Varint.MAX_INT_BYTES)
                        .sum());
        Varint.put(out, samples);
        Varint.put(out, attempts);
        Varint.put(out, accepted);
        Varint.put(out, recent.size());
        profiles.forEach(profile -> Varint.putBytes(out, profile));
        return Arrays.copyOf(out.array(), out.position());
    }

    static Tally read(ByteBuffer in) {
        int samples = Varint.getInt(in);
        long attempts = Varint.getLong(in);
        long accepted = Varint.getLong(in);
        int count = Varint.getInt(in);
        Profile pooled = Profile.decode(Varint.getBytes(in));
        List<Profile> recent = new ArrayList<>();
        while (recent.size() < count) {
            recent.add(Profile.decode(Varint.getBytes(in)));
        }
        return new Tally(samples, attempts, accepted, pooled, List.copyOf(recent));
    }
}
