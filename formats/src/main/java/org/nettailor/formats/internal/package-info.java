/** From a file to its reader: archives are opened, and the format is recognised. Nothing below here is API. */
@NullMarked
package org.nettailor.formats.internal;

import org.jspecify.annotations.NullMarked;
