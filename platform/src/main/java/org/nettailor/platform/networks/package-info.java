/** What every service may know of networks: the directory that ingest publishes, and the graph store. */
@NullMarked
package org.nettailor.platform.networks;

import org.jspecify.annotations.NullMarked;
