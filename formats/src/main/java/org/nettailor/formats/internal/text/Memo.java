package org.nettailor.formats.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Remembers what a field's bytes mean, for columns that hold the same values over and over. A value seen before then
 * costs no decoding, parsing or allocation. Once its memory is spent, new values are worked out each time.
 *
 * <p>Waiting for memory is most of the time that a large file takes. So a slot holds a short key itself, and beside it a
 * node's number: a known node is then found in one read.
 */
public final class Memo<T> {
    /** What stands for the number of a value that has none, or none yet. */
    public static final int NO_NUMBER = -1;

    /** A slot is a key's first word, its last word, and then its length, value's index and number + 1 in one. */
    private static final int SLOT = 3;

    private static final int NUMBER_BITS = 28;
    private static final int INDEX_BITS = 20;
    private static final int LENGTH_SHIFT = NUMBER_BITS + INDEX_BITS;
    private static final int NUMBER_MASK = (1 << NUMBER_BITS) - 1;
    private static final int SHORT_KEY = 2 * Long.BYTES;
    private static final int LONGEST_KEY = 4096;
    private static final int ENTRY_BYTES = 200;
    private static final int MOST_PROBES = 16;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Function<String, T> meaning;
    private final ToIntFunction<T> numbering;
    private final List<T> values = new ArrayList<>();
    private final List<byte[]> keys = new ArrayList<>();
    private long[] slots = new long[SLOT * 16];
    private int mask = 15;
    private long bytesLeft;

    private Memo(Function<String, T> meaning, ToIntFunction<T> numbering, long bytes) {
        this.meaning = meaning;
        this.numbering = numbering;
        this.bytesLeft = bytes;
    }

    /** For a column of nodes. Once a value has a number, it must keep it. */
    public static <T> Memo<T> ofNodes(Function<String, T> meaning, ToIntFunction<T> numbering) {
        return new Memo<>(
                meaning, numbering, Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 8));
    }

    /** For a column of terms, such as methods. */
    public static <T> Memo<T> ofTerms(Function<String, T> meaning) {
        return new Memo<>(
                meaning,
                value -> NO_NUMBER,
                Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 64));
    }

    /** The meaning of a trimmed cell, worked out afresh. */
    public T of(String cell) {
        return meaning.apply(cell);
    }

    /** Here and below, the array must reach at least eight bytes past {@code to}. */
    T of(byte[] bytes, int from, int to, Lines decoder) {
        int slot = find(bytes, from, to);
        if (slot >= 0 && slots[slot + 2] != 0) {
            return values.get(indexIn(slots[slot + 2]));
        }
        T value = of(Words.trim(decoder.text(from, to)));
        if (slot >= 0 && to - from <= LONGEST_KEY && bytesLeft > 0) {
            bytesLeft -= ENTRY_BYTES + 3L * (to - from);
            keys.add(Arrays.copyOfRange(bytes, from, to + Long.BYTES));
            values.add(value);
            fill(slot, values.size() - 1);
            if (2 * values.size() > mask) {
                grow();
            }
        }
        return value;
    }

    int number(byte[] bytes, int from, int to) {
        int slot = find(bytes, from, to);
        if (slot < 0 || slots[slot + 2] == 0) {
            return NO_NUMBER;
        }
        if ((slots[slot + 2] & NUMBER_MASK) == 0) {
            int number = numbering.applyAsInt(values.get(indexIn(slots[slot + 2])));
            slots[slot + 2] |= number < NUMBER_MASK ? number + 1 : 0;
        }
        return (int) (slots[slot + 2] & NUMBER_MASK) - 1;
    }

    /** The key's slot, or the free one where it belongs; −1 in a crowd, so that colliding keys cannot slow the search. */
    private int find(byte[] bytes, int from, int to) {
        int length = to - from;
        long head = head(bytes, from, length);
        long tail = tail(bytes, from, length);
        long mixed = head + length;
        for (int at = from + Long.BYTES; at < to - Long.BYTES; at += Long.BYTES) {
            mixed = mix(mixed) ^ Lines.word(bytes, at);
        }
        int hash = (int) mix(mix(mix(mixed) ^ tail));
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int slot = SLOT * ((hash + probe) & mask);
            long rest = slots[slot + 2];
            if (rest == 0
                    || (slots[slot] == head
                            && slots[slot + 1] == tail
                            && (rest >>> LENGTH_SHIFT) == length + 1L
                            && (length <= SHORT_KEY
                                    || Arrays.equals(keys.get(indexIn(rest)), 0, length, bytes, from, to)))) {
                return slot;
            }
        }
        return -1;
    }

    private void fill(int slot, int index) {
        byte[] key = keys.get(index);
        int length = key.length - Long.BYTES;
        slots[slot] = head(key, 0, length);
        slots[slot + 1] = tail(key, 0, length);
        slots[slot + 2] = ((length + 1L) << LENGTH_SHIFT) | ((long) index << NUMBER_BITS);
    }

    private void grow() {
        slots = new long[2 * slots.length];
        mask = 2 * mask + 1;
        for (int index = 0; index < keys.size(); index++) {
            int slot = find(keys.get(index), 0, keys.get(index).length - Long.BYTES);
            if (slot >= 0) {
                fill(slot, index);
            }
        }
    }

    private static int indexIn(long rest) {
        return (int) (rest >>> NUMBER_BITS) & ((1 << INDEX_BITS) - 1);
    }

    private static long head(byte[] bytes, int from, int length) {
        return Lines.word(bytes, from) & (length < Long.BYTES ? ~(-1L << (Byte.SIZE * length)) : -1L);
    }

    private static long tail(byte[] bytes, int from, int length) {
        return length > Long.BYTES ? Lines.word(bytes, from + length - Long.BYTES) : 0;
    }

    private static long mix(long word) {
        long product = word * MIXER;
        return product ^ (product >>> 32);
    }
}
