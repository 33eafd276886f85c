/** Kafka: events leave through an outbox, and arrive through an inbox that retries and sets failures aside. */
@NullMarked
package org.nettailor.platform.events;

import org.jspecify.annotations.NullMarked;
