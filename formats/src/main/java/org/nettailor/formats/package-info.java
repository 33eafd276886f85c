/** Reads networks from the files that databases and people write, and writes networks and tables of results. */
@NullMarked
package org.nettailor.formats;

import org.jspecify.annotations.NullMarked;
