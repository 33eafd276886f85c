/** Zip and tar archives, and the choice of their members. */
@NullMarked
package org.nettailor.formats.internal.archive;

import org.jspecify.annotations.NullMarked;
