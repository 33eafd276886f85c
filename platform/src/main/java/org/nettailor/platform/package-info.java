/** The settings that all services share. */
@NullMarked
package org.nettailor.platform;

import org.jspecify.annotations.NullMarked;
