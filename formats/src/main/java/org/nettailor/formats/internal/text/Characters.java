package org.nettailor.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;

/**
 * The characters of a document, for a parser. A byte that is not UTF-8 is read as Windows-1252, and the parser may draw
 * only so much before it shows progress, which bounds the memory that one endless value can take.
 */
public final class Characters extends Reader {
    /** How far a parser may have read ahead of the value that it is on. */
    private static final int LOOK_AHEAD = 1 << 15;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final int maxLineBytes;
    private final Consumer<String> warnings;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
    private long sinceProgress;

    public Characters(Source source, Charset charset, int maxLineBytes, Consumer<String> warnings) throws IOException {
        this.in = Encoding.narrowed(source);
        this.decoder = charset.newDecoder();
        this.maxLineBytes = maxLineBytes;
        this.warnings = warnings;
    }

    /** Notes that the parser has finished a value. */
    public void progressed() {
        sinceProgress = 0;
    }

    @Override
    public int read() throws IOException {
        return chars.hasRemaining() || refill() ? chars.get() : -1;
    }

    @Override
    public int read(char[] into, int offset, int most) throws IOException {
        if (!chars.hasRemaining() && !refill()) {
            return -1;
        }
        int count = Math.min(most, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean refill() throws IOException {
        if (sinceProgress > (long) maxLineBytes + LOOK_AHEAD) {
            throw Limit.LINE_BYTES.passedBy("The file", maxLineBytes);
        }
        chars.clear();
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + count).flip();
        while (decoder.decode(bytes, chars, count == 0).isError() && chars.hasRemaining()) {
            chars.put(new String(new byte[] {bytes.get()}, Encoding.windows()));
            warnings.accept("Some text is not " + decoder.charset() + ", and was read as Windows-1252.");
        }
        decoder.reset();
        sinceProgress += chars.flip().remaining();
        return chars.hasRemaining();
    }
}
