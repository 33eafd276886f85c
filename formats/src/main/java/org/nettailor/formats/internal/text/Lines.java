package org.nettailor.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.nettailor.core.BadInputException;

/**
 * Walks through text a line at a time, with LF, CRLF or CR ends. It works on bytes, and notes the separators in the
 * pass that finds the line's end, so a wide table costs only the fields that are asked for.
 */
public final class Lines implements Closeable {
    private final InputStream in;
    private final int maxLineBytes;
    private final Consumer<String> warnings;
    private final boolean[] stops = new boolean[256];
    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int start;
    private int end = -1;
    private int[] cuts = new int[64];
    private int cutCount;
    private long number;
    private boolean afterReturn;
    private boolean warned;

    /** Lines whose fields are parted by {@code separator}; with LF for it, each line is one field. */
    public Lines(Source source, char separator, int maxLineBytes, Consumer<String> warnings) throws IOException {
        this.in = Encoding.narrowed(source);
        this.maxLineBytes = maxLineBytes;
        this.warnings = warnings;
        stops[0] = stops['\n'] = stops['\r'] = stops[separator] = true;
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
        end = start + length;
        afterReturn = end < filled && buffer[end] == '\r';
        return end < filled || length > 0;
    }

    /** The line's number, from 1. */
    public long number() {
        return number;
    }

    public String text() {
        return decode(start, end);
    }

    public int fields() {
        return cutCount + 1;
    }

    public String field(int index) {
        return decode(fieldStart(index), fieldEnd(index));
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

    /** Goes on from {@code length} bytes into the line, to its end or the buffer's, and gives the length so far. */
    private int scan(int length) {
        for (int i = nextStop(start + length); i < filled; i = nextStop(i + 1)) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                return i - start;
            }
            if (buffer[i] == 0) {
                throw new BadInputException("Line " + number
                        + " holds a zero byte: the file is damaged, or is binary and not of a known format.");
            }
            if (cutCount == cuts.length) {
                cuts = Arrays.copyOf(cuts, 2 * cutCount);
            }
            cuts[cutCount++] = i - start;
        }
        return filled - start;
    }

    private int nextStop(int from) {
        int i = from;
        while (i < filled && !stops[buffer[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    private boolean refill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            start = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, maxLineBytes + 1L));
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(count, 0);
        return count >= 0;
    }

    private String decode(int from, int to) {
        String text = Encoding.utf8(buffer, from, to);
        if (text != null) {
            return text;
        }
        if (!warned) {
            warned = true;
            warnings.accept("Line " + number + " is not UTF-8, so such text was read as Windows-1252.");
        }
        return new String(buffer, from, to - from, Encoding.windows());
    }
}
