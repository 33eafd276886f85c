/** The commands that need no server: stats, distance and sample. */
@NullMarked
package org.nettailor.standalone.commands;

import org.jspecify.annotations.NullMarked;
