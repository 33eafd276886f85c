package org.nettailor.formats.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.nettailor.formats.internal.rows.RowSink;

/** A workbook of Excel 97–2003. It is held in memory, which its 65,536 rows to a sheet allow. */
public final class XlsWorkbook implements Workbook {
    private static final int GROWTH = 12;

    private final HSSFWorkbook book;
    private final CellText text = new CellText();

    private XlsWorkbook(HSSFWorkbook book) {
        this.book = book;
    }

    public static void open(Path file, Work work) throws IOException {
        SheetRows.checkFits(Files.size(file), GROWTH);
        try (HSSFWorkbook book = parsed(Files.readAllBytes(file))) {
            work.on(new XlsWorkbook(book));
        }
    }

    @Override
    public List<String> sheets() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Override
    public void scan(int sheet, RowSink sink) {
        SheetRows rows = new SheetRows(sink);
        for (Row row : book.getSheetAt(sheet)) {
            for (Cell cell : row) {
                rows.cell(cell.getColumnIndex(), textOf(cell));
            }
            rows.endRow(row.getRowNum() + 1L);
        }
    }

    private static HSSFWorkbook parsed(byte[] bytes) {
        try {
            return new HSSFWorkbook(new ByteArrayInputStream(bytes), false);
        } catch (IOException | RuntimeException fault) {
            throw SheetRows.explained(fault);
        }
    }

    private String textOf(Cell cell) {
        try {
            return switch (cell.getCellType() == CellType.FORMULA
                    ? cell.getCachedFormulaResultType()
                    : cell.getCellType()) {
                case NUMERIC ->
                    text.formatRawCellContents(
                            cell.getNumericCellValue(),
                            cell.getCellStyle().getDataFormat(),
                            cell.getCellStyle().getDataFormatString());
                case STRING -> cell.getStringCellValue();
                case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
                default -> "";
            };
        } catch (RuntimeException fault) {
            throw SheetRows.explained(fault);
        }
    }
}
