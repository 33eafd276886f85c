/** The tables that interaction databases publish in layouts of their own. */
@NullMarked
package org.nettailor.formats.internal.database;

import org.jspecify.annotations.NullMarked;
