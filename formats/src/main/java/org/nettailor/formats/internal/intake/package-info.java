/** What every reader feeds: the filters, the split, the counts of what was dropped, and the warnings. */
@NullMarked
package org.nettailor.formats.internal.intake;

import org.jspecify.annotations.NullMarked;
