/** The entry point of the nettailor command. */
@NullMarked
package org.nettailor.standalone;

import org.jspecify.annotations.NullMarked;
