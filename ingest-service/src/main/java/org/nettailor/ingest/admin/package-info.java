/** An administrator's routes: repair and dead letters. */
@NullMarked
package org.nettailor.ingest.admin;

import org.jspecify.annotations.NullMarked;
