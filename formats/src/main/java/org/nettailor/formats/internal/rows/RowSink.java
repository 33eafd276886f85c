package org.nettailor.formats.internal.rows;

/** Takes a table's rows in order. Empty rows are not passed on. */
public interface RowSink {
    void row(Row row);

    /** Says, before any row, that spaces part the cells, so that a name with a space would be cut in two. */
    default void partedBySpaces() {}

    /** A row that starts with # or %, without that sign. */
    default void comment(Cells comment) {}

    default void end() {}
}
