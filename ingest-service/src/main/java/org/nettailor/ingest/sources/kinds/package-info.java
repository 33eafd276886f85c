/** One class for each kind of source, which knows where its releases are and how to tell that one is new. */
@NullMarked
package org.nettailor.ingest.sources.kinds;

import org.jspecify.annotations.NullMarked;
