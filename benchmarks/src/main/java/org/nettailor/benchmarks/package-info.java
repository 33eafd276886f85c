/** Speed and memory, each beside a peer or a bare equivalent that is measured in the same run. */
@NullMarked
package org.nettailor.benchmarks;

import org.jspecify.annotations.NullMarked;
