package org.nettailor.formats.internal.workbook;

import java.io.IOException;
import java.util.List;
import org.nettailor.formats.internal.rows.RowSink;

/** An open workbook. */
public interface Workbook {
    /** Work on a workbook, which is closed when it returns. */
    interface Work {
        void on(Workbook book) throws IOException;
    }

    /** What a sink throws to end a scan early; it reaches the caller of {@link #scan}. */
    class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    List<String> sheets();

    /** Passes on the rows of a sheet, numbered from 0, without ending the sink. */
    void scan(int sheet, RowSink sink) throws IOException;
}
