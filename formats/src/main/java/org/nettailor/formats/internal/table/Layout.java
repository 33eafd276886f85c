package org.nettailor.formats.internal.table;

import org.nettailor.formats.ReadOptions;
import org.nettailor.formats.internal.intake.Intake;
import org.nettailor.formats.internal.rows.RowSink;

/** One way in which rows can hold a network. */
public interface Layout {
    /** The value of {@code format} that picks it, and its name in the report. */
    String name();

    boolean fits(Preview preview, ReadOptions options);

    /** The reader of all the table's rows, those of the preview included. */
    RowSink open(Preview preview, Intake intake);
}
