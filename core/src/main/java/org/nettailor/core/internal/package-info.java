/** Array-level arithmetic that measures, distances and chains share. Not for use outside this module. */
@NullMarked
package org.nettailor.core.internal;

import org.jspecify.annotations.NullMarked;
