package org.nettailor.core.sampling;

import java.nio.ByteBuffer;

/**
 * The xoroshiro128++ generator of Blackman and Vigna (2019). It is written out here because its stream and its two words
 * of state are part of the stored checkpoint, and so that a batch of draws keeps the state in registers.
 */
final class Xoroshiro {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private static final long LOW_HALF = 0xFFFFFFFFL;

    private long first;
    private long second;

    Xoroshiro(long first, long second) {
        this.first = first;
        this.second = second;
    }

    /** One of a seed's independent streams, through SplitMix64. */
    static Xoroshiro stream(long seed, int stream) {
        long base = mix(seed + GOLDEN_GAMMA) + 2L * stream * GOLDEN_GAMMA;
        return new Xoroshiro(mix(base), mix(base + GOLDEN_GAMMA));
    }

    static Xoroshiro read(ByteBuffer in) {
        return new Xoroshiro(in.getLong(), in.getLong());
    }

    void write(ByteBuffer out) {
        out.putLong(first).putLong(second);
    }

    long nextLong() {
        long a = first;
        long b = second ^ a;
        long result = Long.rotateLeft(a + second, 17) + a;
        first = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
        second = Long.rotateLeft(b, 28);
        return result;
    }

    /** Uniform on [0, 1). */
    double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /**
     * Fills {@code into[0, 2 · pairs)} with integers exactly uniform below {@code bound}, two from each draw, by
     * Lemire's multiply and reject (2019). The stream does not depend on how the pairs are split between calls.
     */
    void nextPairs(int[] into, int pairs, int bound) {
        long reject = (1L << 32) % bound;
        long a = first;
        long b = second;
        for (int i = 0; i < 2 * pairs; ) {
            long draw = Long.rotateLeft(a + b, 17) + a;
            b ^= a;
            a = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
            b = Long.rotateLeft(b, 28);
            long x = (draw >>> 32) * bound;
            long y = (draw & LOW_HALF) * bound;
            if ((((x & LOW_HALF) - reject) | ((y & LOW_HALF) - reject)) >= 0) {
                into[i] = (int) (x >>> 32);
                into[i + 1] = (int) (y >>> 32);
                i += 2;
            }
        }
        first = a;
        second = b;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
