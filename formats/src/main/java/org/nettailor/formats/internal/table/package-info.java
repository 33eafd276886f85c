/** What a table's rows mean: headers, the columns that name nodes, and the layouts of databases, SIF and matrices. */
@NullMarked
package org.nettailor.formats.internal.table;

import org.jspecify.annotations.NullMarked;
