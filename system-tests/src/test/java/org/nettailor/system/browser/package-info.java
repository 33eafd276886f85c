/** The dashboard, driven in a real browser against the real system. */
@NullMarked
package org.nettailor.system.browser;

import org.jspecify.annotations.NullMarked;
