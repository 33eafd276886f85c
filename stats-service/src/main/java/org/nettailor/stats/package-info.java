/** The stats service: measures each network as it arrives, and serves its measures, p(k) and Π. */
@NullMarked
package org.nettailor.stats;

import org.jspecify.annotations.NullMarked;
