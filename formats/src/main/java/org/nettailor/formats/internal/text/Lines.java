package org.nettailor.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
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

    private final InputStream in;
    private final int maxLineBytes;
    private final FieldDecoder decoder;
    private final char separator;
    private byte[] buffer = new byte[1 << 16];
    private ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private int filled;
    private int start;
    private int end = -1;
    private int[] cuts = new int[64];
    private int cutCount;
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
        int length = scan(0);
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
        return decoder.text(buffer, start, end, number);
    }

    public int fields() {
        return cutCount + 1;
    }

    public String field(int index) {
        return decoder.field(index, buffer, fieldStart(index), fieldEnd(index), number);
    }

    /** Whether any field starts with a double quote, perhaps after spaces. */
    public boolean hasQuotedField() {
        for (int i = 0; i < cutCount; i++) {
            int at = start + cuts[i] + 1;
            if (at < end && buffer[at] <= '"' && firstByte(i + 1) == '"') {
                return true;
            }
        }
        return firstByte(0) == '"';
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

    private int fieldStart(int index) {
        return index == 0 ? start : start + cuts[index - 1] + 1;
    }

    private int fieldEnd(int index) {
        return index == cutCount ? end : start + cuts[index];
    }

    /**
     * Goes on from {@code length} bytes into the line, to its end or the buffer's, and gives the length so far. Eight
     * bytes are tested at a time, which about doubles the speed on wide tables.
     */
    private int scan(int length) {
        int i = start + length;
        for (; i + Long.BYTES <= filled; i += Long.BYTES) {
            long word = words.getLong(i);
            long others = word ^ (ONES * separator);
            // The high bit is set in every byte that is up to CR or is the separator, and now and then in one after.
            long hits = (((word - ONES * ('\r' + 1)) & ~word) | ((others - ONES) & ~others)) & (ONES << 7);
            for (; hits != 0; hits &= hits - 1) {
                int at = i + (Long.numberOfTrailingZeros(hits) >>> 3);
                if (endsLine(at)) {
                    return at - start;
                }
            }
        }
        while (i < filled && !endsLine(i)) {
            i++;
        }
        return i - start;
    }

    /** Whether a byte ends the line; if it is a separator, it is noted. */
    private boolean endsLine(int at) {
        byte sign = buffer[at];
        if (sign == separator && sign != '\n' && cutCount < MOST_FIELDS) {
            if (cutCount == cuts.length) {
                cuts = Arrays.copyOf(cuts, 2 * cutCount);
            }
            cuts[cutCount++] = at - start;
        } else if (sign == 0) {
            throw new BadInputException("Line " + number
                    + " holds a zero byte: the file is damaged, or is binary and not of a known format.");
        }
        return sign == '\n' || sign == '\r';
    }

    private boolean refill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            start = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, maxLineBytes + 1L));
            words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(count, 0);
        return count >= 0;
    }
}
