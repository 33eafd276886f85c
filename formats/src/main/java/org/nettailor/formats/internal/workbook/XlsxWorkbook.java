package org.nettailor.formats.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.nettailor.formats.ReadLimits;
import org.nettailor.formats.internal.rows.RowSink;
import org.nettailor.formats.internal.text.Source;
import org.nettailor.formats.internal.xml.XmlCursor;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** A workbook of Excel 2007 and later, whose sheets are read as streams. */
public final class XlsxWorkbook implements Workbook {
    private static final int STRINGS_GROWTH = 3;
    private static final int TREE_GROWTH = 15;

    private final List<String> names = new ArrayList<>();
    private final List<PackagePart> parts = new ArrayList<>();
    private final SharedStrings strings;
    private final StylesTable styles;

    private XlsxWorkbook(OPCPackage zip) throws IOException, OpenXML4JException, SAXException {
        XSSFReader reader = new XSSFReader(zip);
        strings = new ReadOnlySharedStringsTable(zip, false);
        styles = Objects.requireNonNullElseGet(reader.getStylesTable(), StylesTable::new);
        XSSFReader.SheetIterator sheets = reader.getSheetIterator();
        while (sheets.hasNext()) {
            sheets.next().close();
            names.add(sheets.getSheetName());
            parts.add(sheets.getSheetPart());
        }
    }

    public static void open(Path file, List<Source> members, ReadLimits limits, Work work) throws IOException {
        for (Source member : members) {
            vet(member, limits);
        }
        // The parts have passed the limits, so the library's guess at a bomb could only refuse a repetitive table.
        ZipSecureFile.setMinInflateRatio(0);
        OPCPackage zip = null;
        try {
            Workbook book;
            try {
                zip = OPCPackage.open(file.toFile(), PackageAccess.READ);
                book = new XlsxWorkbook(zip);
            } catch (IOException | OpenXML4JException | SAXException | RuntimeException fault) {
                throw SheetRows.explained(fault);
            }
            work.on(book);
        } finally {
            if (zip != null) {
                zip.revert();
            }
        }
    }

    @Override
    public List<String> sheets() {
        return names;
    }

    @Override
    public void scan(int sheet, RowSink sink) {
        try (InputStream in = parts.get(sheet).getInputStream()) {
            XMLReader xml = XMLHelper.newXMLReader();
            xml.setContentHandler(
                    new XSSFSheetXMLHandler(styles, strings, new Contents(new SheetRows(sink)), new CellText(), false));
            xml.parse(new InputSource(in));
        } catch (IOException | SAXException | ParserConfigurationException | RuntimeException fault) {
            throw SheetRows.explained(fault);
        }
    }

    /** Holds a part to the limits on size, nesting and entities, which the library does not know of. */
    private static void vet(Source member, ReadLimits limits) throws IOException {
        String name = member.name();
        if (name.endsWith(".xml") || name.endsWith(".rels")) {
            if (name.endsWith("sharedStrings.xml")) {
                SheetRows.checkFits(member.statedSize(), STRINGS_GROWTH);
            } else if (name.endsWith(".rels") || name.endsWith("styles.xml") || name.startsWith("[")) {
                SheetRows.checkFits(member.statedSize(), TREE_GROWTH);
            }
            XmlCursor.read(member, limits, warning -> {}, xml -> {});
            member.forgetHead();
        }
    }

    private record Contents(SheetRows rows) implements XSSFSheetXMLHandler.SheetContentsHandler {
        @Override
        public void startRow(int number) {}

        @Override
        public void endRow(int number) {
            rows.endRow(number + 1L);
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable XSSFComment comment) {
            int column = reference == null ? -1 : new CellReference(reference).getCol();
            rows.cell(column, text == null || text.startsWith("ERROR:#") ? "" : text);
        }
    }
}
