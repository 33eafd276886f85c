/** How structured one network is: entropy, complexity, cycles, p(k) and Π(k,k′). */
@NullMarked
package org.nettailor.core.measures;

import org.jspecify.annotations.NullMarked;
