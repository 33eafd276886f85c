/** Bytes and text: compression, encodings, lines, numbers, and the limits on them. */
@NullMarked
package org.nettailor.formats.internal.text;

import org.jspecify.annotations.NullMarked;
