/** The Kafka topics, and how the generated event classes are written to and read from them. */
@NullMarked
package org.nettailor.topics;

import org.jspecify.annotations.NullMarked;
