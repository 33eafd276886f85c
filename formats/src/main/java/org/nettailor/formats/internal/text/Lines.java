package org.nettailor.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.nettailor.core.BadInputException;

/**
 * Walks through text a line at a time, with LF, CRLF or CR ends. It works on bytes, and notes the separators in the
 * pass that finds the line's end, so a wide table costs only the fields that are asked for.
 */
public final class Lines implements Closeable {
    private static final int MOST_FIELDS = 1 << 18;
    private static final long ONES = 0x0101010101010101L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The bytes that are scanned at a time. The buffer has as many to spare, so that no scan passes its end. */
    private static final int BLOCK = Long.SIZE;

    /** A product with this gathers the high bits of a word's bytes in its top byte. */
    private static final long GATHER = 0x0002040810204081L;

    private final InputStream in;
    private final int maxLineBytes;
    private final FieldDecoder decoder;
    private final char separator;
    private byte[] buffer = new byte[(1 << 16) + BLOCK];
    private int filled;
    private int start;
    private int end = -1;
    private int[] cuts = new int[2 * BLOCK];
    private int cutCount;

    /** Negative once a separator of the line is followed by a byte up to a quote, so that the fields need a closer look. */
    private int suspicious;

    /** Whether the line was not all in the buffer at once, in which case what followed a separator may not have been. */
    private boolean straddles;

    private long number;
    private boolean afterReturn;

    /** Lines whose fields are parted by {@code separator}; with LF for it, each line is one field. */
    public Lines(Source source, char separator, int maxLineBytes, Consumer<String> warnings) throws IOException {
        this.in = Encoding.narrowed(source);
        this.maxLineBytes = maxLineBytes;
        this.decoder = new FieldDecoder(warnings);

        this.separator = separator;
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        start = Math.min(end + 1, filled);
        if (afterReturn && (start < filled || refill()) && buffer[start] == '\n') {
            start++;
        }
        cutCount = 0;
        number++;
        suspicious = 0;
        int length = scan(0);
        straddles = start + length == filled;
        while (start + length == filled && length <= maxLineBytes && refill()) {
            length = scan(length);
        }
        if (length > maxLineBytes) {
            throw Limit.LINE_BYTES.passedBy("Line " + number, maxLineBytes);
        }
        checkFields(cutCount, number);
        end = start + length;
        afterReturn = end < filled && buffer[end] == '\r';
        return end < filled || length > 0;
    }

    /** Refuses a line with so many fields that they would take far more memory than its bytes. */
    public static void checkFields(int count, long line) {
        if (count >= MOST_FIELDS) {
            throw new BadInputException(
                    "Line " + line + " has more than " + MOST_FIELDS + " fields, which is the limit.");
        }
    }

    /** The line's number, from 1. */
    public long number() {
        return number;
    }

    public String text() {
        return text(start, end);
    }

    public int fields() {
        return cutCount + 1;
    }

    public String field(int index) {
        return text(fieldStart(index), fieldEnd(index));
    }

    /** What a field's trimmed text means. */
    public <T> T field(int index, Memo<T> memo) {
        return memo.of(buffer, fieldStart(index), fieldEnd(index), this);
    }

    /** The number that the memo has for a field. */
    public int number(int index, Memo<?> memo) {
        return memo.number(buffer, fieldStart(index), fieldEnd(index));
    }

    /** Whether any field starts with a double quote, perhaps after spaces. */
    public boolean hasQuotedField() {
        for (int i = 0; (suspicious < 0 || straddles) && i < cutCount; i++) {
            int at = start + cuts[i] + 1;
            if (at < end && buffer[at] <= '"' && firstByte(i + 1) == '"') {
                return true;
            }
        }
        return firstByte(0) == '"';
    }

    /** Whether no field is empty, and the line has only printable ASCII. */
    public boolean isTidy() {
        for (int at = start; at < end; at++) {
            if (buffer[at] < ' ') {
                return false;
            }
        }
        for (int i = 0; i <= cutCount; i++) {
            if (fieldStart(i) == fieldEnd(i)) {
                return false;
            }
        }
        return true;
    }

    /** The first byte of a field that is not a space or a control character, or −1. */
    public int firstByte(int index) {
        for (int i = fieldStart(index), to = fieldEnd(index); i < to; i++) {
            if ((buffer[i] & 0xFF) > ' ') {
                return buffer[i] & 0xFF;
            }
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    String text(int from, int to) {
        return decoder.text(buffer, from, to, number);
    }

    static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    private int fieldStart(int index) {
        return index == 0 ? start : start + cuts[index - 1] + 1;
    }

    private int fieldEnd(int index) {
        return index == cutCount ? end : start + cuts[index];
    }

    /** Goes on from {@code length} bytes into the line, to its end or the buffer's, and gives the length so far. */
    private int scan(int length) {
        for (int block = start + length; block < filled; block += BLOCK) {
            if (cuts.length - cutCount < BLOCK) {
                checkFields(cutCount, number);
                cuts = Arrays.copyOf(cuts, 2 * cuts.length);
            }
            for (long marks = marks(block); marks != 0; marks &= marks - 1) {
                int at = block + Long.numberOfTrailingZeros(marks);
                byte sign = buffer[at];
                if (sign == '\n' || sign == '\r') {
                    return at - start;
                } else if (sign == separator) {
                    cuts[cutCount++] = at - start;
                    suspicious |= buffer[at + 1] - ('"' + 1);
                } else if (sign == 0) {
                    throw new BadInputException("Line " + number
                            + " holds a zero byte: the file is damaged, or is binary and not of a known format.");
                }
            }
        }
        return filled - start;
    }

    /**
     * A bit for each byte of a block that is up to CR or is the separator, and now and then for one after. Finding them
     * with no branch is what makes wide tables fast, since the lengths of their fields cannot be predicted.
     */
    private long marks(int block) {
        long separators = ONES * separator;
        long marks = 0;
        for (int at = 0; at < BLOCK; at += Long.BYTES) {
            long word = word(buffer, block + at);
            long others = word ^ separators;
            long high = (((word - ONES * ('\r' + 1)) & ~word) | ((others - ONES) & ~others)) & (ONES << 7);
            marks |= ((high * GATHER) >>> 56) << at;
        }
        return filled - block < BLOCK ? marks & ~(-1L << (filled - block)) : marks;
    }

    private boolean refill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            start = 0;
        } else if (filled == buffer.length - BLOCK) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, maxLineBytes + 1L) + BLOCK);
        }
        int count = in.read(buffer, filled, buffer.length - BLOCK - filled);
        filled += Math.max(count, 0);
        return count >= 0;
    }
}
