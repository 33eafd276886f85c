/** Excel workbooks, old and new, as sheets of rows. */
@NullMarked
package org.nettailor.formats.internal.workbook;

import org.jspecify.annotations.NullMarked;
