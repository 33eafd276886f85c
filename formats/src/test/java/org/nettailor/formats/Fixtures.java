package org.nettailor.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The sample files, and ways to pack content as archives and workbooks. */
final class Fixtures {
    private Fixtures() {}

    static String text(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream("/samples/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Compressed by "gz", "bzip2" or "xz". */
    static byte[] compressed(String method, byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                ZipEntry entry = new ZipEntry(namesAndTexts[i]);
                entry.setTime(1_000_000_000_000L);
                out.putNextEntry(entry);
                out.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    static byte[] tar(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                byte[] content = namesAndTexts[i + 1].getBytes(UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(namesAndTexts[i]);
                entry.setSize(content.length);
                entry.setModTime(0);
                out.putArchiveEntry(entry);
                out.write(content);
                out.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }

    /** An "xls" or "xlsx" from tab-separated sheets. {@code =156} is a numeric cell, and {@code =7@000} has a format. */
    static byte[] workbook(String kind, String... namesAndTables) throws IOException {
        try (Workbook book = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
            for (int i = 0; i < namesAndTables.length; i += 2) {
                Sheet sheet = book.createSheet(namesAndTables[i]);
                for (String line : namesAndTables[i + 1].lines().toList()) {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    String[] cells = line.split("\t", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (!cells[column].isEmpty()) {
                            fill(row.createCell(column), cells[column], book);
                        }
                    }
                }
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return kind.equals("xls") ? out.toByteArray() : timeless(out.toByteArray());
        }
    }

    /** The same workbook without the time at which it was made, so that a seed damages the same bytes on each run. */
    private static byte[] timeless(byte[] xlsx) throws IOException {
        List<String> parts = new ArrayList<>();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(xlsx))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.add(entry.getName());
                parts.add(new String(in.readAllBytes(), UTF_8)
                        .replaceAll("\\d{4}-[\\d-]+T[\\d:]+Z", "2000-01-01T00:00:00Z"));
            }
        }
        return zip(parts.toArray(String[]::new));
    }

    private static void fill(Cell cell, String text, Workbook book) {
        if (!text.startsWith("=")) {
            cell.setCellValue(text);
            return;
        }
        String[] parts = text.substring(1).split("@", -1);
        cell.setCellValue(Double.parseDouble(parts[0]));
        cell.setCellStyle(book.createCellStyle());
        cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(parts.length > 1 ? parts[1] : "General"));
    }
}
