package org.nettailor.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.nettailor.core.BadInputException;
import org.tukaani.xz.XZInputStream;

/** Recognises gzip, bzip2 and xz by their first bytes. Joined streams, as bgzip and pbzip2 write, are read whole. */
public final class Compression {
    private static final int MOST_LAYERS = 4;
    private static final int XZ_MEMORY_KIB = 128 << 10;

    private Compression() {}

    /** The bytes inside every layer of compression; the same source if it has none. */
    public static Source undo(Source packed) throws IOException {
        Source source = packed;
        for (int layer = 0; layer <= MOST_LAYERS; layer++) {
            Decoder decoder = decoderFor(source);
            if (decoder == null) {
                return source;
            }
            Source outer = source;
            source = outer.unpacked(outer.name(), () -> decoded(outer, decoder));
        }
        throw new BadInputException(
                "The file is compressed more than " + MOST_LAYERS + " times over. Unpack it first.");
    }

    private static @Nullable Decoder decoderFor(Source source) throws IOException {
        if (source.has(0, "\037\213")) {
            return in -> Codecs.gzip(in);
        }
        if (source.has(0, "BZh") && (source.has(4, "1AY&SY") || source.has(4, "\027rE8P"))) {
            return in -> Codecs.bzip2(in);
        }
        if (source.has(0, "\3757zXZ\0")) {
            return in -> Codecs.xz(in);
        }
        return null;
    }

    private static InputStream decoded(Source source, Decoder decoder) throws IOException {
        InputStream in = new BufferedInputStream(source.open(), 1 << 16);
        try {
            return decoder.over(in);
        } catch (IOException | RuntimeException fault) {
            in.close();
            throw fault;
        }
    }

    private interface Decoder {
        InputStream over(InputStream in) throws IOException;
    }

    /** A class apart, so that reading a plain file loads none of these libraries. */
    private static final class Codecs {
        static InputStream bzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static InputStream xz(InputStream in) throws IOException {
            return new XZInputStream(in, XZ_MEMORY_KIB);
        }

        static InputStream gzip(InputStream in) throws IOException {
            return GzipCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .get();
        }
    }
}
