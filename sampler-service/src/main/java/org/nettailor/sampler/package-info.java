/** The sampler service: null-model jobs, run as slices that any worker may take. */
@NullMarked
package org.nettailor.sampler;

import org.jspecify.annotations.NullMarked;
