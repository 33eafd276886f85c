/** The ingest service: the library of networks, with their versions, labels and origins. */
@NullMarked
package org.nettailor.ingest;

import org.jspecify.annotations.NullMarked;
