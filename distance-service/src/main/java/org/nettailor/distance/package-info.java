/** The distance service: adds a row to the matrix for each measured network, and serves its views. */
@NullMarked
package org.nettailor.distance;

import org.jspecify.annotations.NullMarked;
