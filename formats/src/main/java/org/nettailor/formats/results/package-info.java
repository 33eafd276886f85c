/** Results as the files that the command line and the services both give: CSV tables and sample archives. */
@NullMarked
package org.nettailor.formats.results;

import org.jspecify.annotations.NullMarked;
