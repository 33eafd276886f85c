/** Rows of cells, from delimited text or from a workbook, before anything is known of what they mean. */
@NullMarked
package org.nettailor.formats.internal.rows;

import org.jspecify.annotations.NullMarked;
