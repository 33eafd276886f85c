/** A real Kafka broker and a real PostgreSQL server inside a private data folder. */
@NullMarked
package org.nettailor.standalone.embedded;

import org.jspecify.annotations.NullMarked;
