/** Writes graphs, after checking that the format can hold every name. */
@NullMarked
package org.nettailor.formats.internal.export;

import org.jspecify.annotations.NullMarked;
