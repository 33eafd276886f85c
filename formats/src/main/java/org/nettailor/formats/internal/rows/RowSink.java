package org.nettailor.formats.internal.rows;

/** Takes a table's rows in order. Empty rows are not passed on. */
public interface RowSink {
    void row(Row row);

    /** A row that starts with # or %, without that sign. */
    default void comment(Cells comment) {}

    default void end() {}
}
