package org.nettailor.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another, in which every way of reading or skipping goes through the one that reads a block. */
public abstract class BlockStream extends InputStream {
    protected final InputStream in;

    protected BlockStream(InputStream in) {
        this.in = in;
    }

    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final void close() throws IOException {
        in.close();
    }
}
