package org.nettailor.formats.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * Turns a numeric cell into text. Dates and zero-padded ids are as the sheet shows them; any other number is written in
 * full, since a display format would round a score or put commas in an id.
 */
final class CellText extends DataFormatter {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    CellText() {
        super(Locale.US);
    }

    @Override
    public String formatRawCellContents(double value, int index, @Nullable String format, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        if (format != null
                && ((value == Math.rint(value) && format.matches("00+")) || DateUtil.isADateFormat(index, format))) {
            return super.formatRawCellContents(value, index, format, from1904);
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        return BigDecimal.valueOf(value)
                .round(EXCEL_DIGITS)
                .stripTrailingZeros()
                .toString();
    }
}
