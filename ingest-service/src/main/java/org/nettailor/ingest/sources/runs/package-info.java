/** Running sources: the schedule, the lease that gives a source to one replica, and the history. */
@NullMarked
package org.nettailor.ingest.sources.runs;

import org.jspecify.annotations.NullMarked;
