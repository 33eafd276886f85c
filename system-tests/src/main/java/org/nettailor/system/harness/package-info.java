/** Starts the product as real processes and talks to it as a user does, for system tests and benchmarks. */
@NullMarked
package org.nettailor.system.harness;

import org.jspecify.annotations.NullMarked;
