/** Who may call the services. */
@NullMarked
package org.nettailor.platform.access;

import org.jspecify.annotations.NullMarked;
