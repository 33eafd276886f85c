/** The commands that run or reach the whole system: up, repair and database. */
@NullMarked
package org.nettailor.standalone.server;

import org.jspecify.annotations.NullMarked;
