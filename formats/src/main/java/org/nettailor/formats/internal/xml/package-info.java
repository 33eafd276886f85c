/** XML as a stream, within the limits, and with no DTD or external entity ever loaded. */
@NullMarked
package org.nettailor.formats.internal.xml;

import org.jspecify.annotations.NullMarked;
