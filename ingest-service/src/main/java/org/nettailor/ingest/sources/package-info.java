/** Feeds: what a source is, how it is stored and declared, and its routes. */
@NullMarked
package org.nettailor.ingest.sources;

import org.jspecify.annotations.NullMarked;
