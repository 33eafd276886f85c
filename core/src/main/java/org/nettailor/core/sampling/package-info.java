/** Null models: exact Markov chains over graphs with given degrees, and what their samples say. */
@NullMarked
package org.nettailor.core.sampling;

import org.jspecify.annotations.NullMarked;
