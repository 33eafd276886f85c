/** How far apart two networks are, and the tree and map of many. */
@NullMarked
package org.nettailor.core.distance;

import org.jspecify.annotations.NullMarked;
