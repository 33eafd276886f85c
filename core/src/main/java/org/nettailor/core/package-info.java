/** What every part of the library shares: the error that means the input, not the program, is at fault. */
@NullMarked
package org.nettailor.core;

import org.jspecify.annotations.NullMarked;
