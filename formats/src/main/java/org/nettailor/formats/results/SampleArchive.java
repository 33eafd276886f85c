package org.nettailor.formats.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nettailor.core.graph.Graph;
import org.nettailor.formats.ExportFormat;

/** Sampled graphs as a zip, written one at a time from any thread. Closing it closes its stream. */
public final class SampleArchive implements Closeable {
    private final ZipOutputStream zip;
    private final ExportFormat format;

    public SampleArchive(OutputStream out, ExportFormat format) {
        this.zip = new ZipOutputStream(out);
        this.format = format;
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** Such as {@code sample-00001.tsv}. */
    public static String filename(int number, ExportFormat format) {
        return String.format(Locale.ROOT, "sample-%05d", number) + format.suffix();
    }

    public synchronized void add(int number, Graph graph) throws IOException {
        zip.putNextEntry(new ZipEntry(filename(number, format)));
        format.write(graph, zip);
        zip.closeEntry();
    }

    @Override
    public synchronized void close() throws IOException {
        zip.close();
    }
}
