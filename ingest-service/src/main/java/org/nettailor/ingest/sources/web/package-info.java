/** Careful HTTP for feeds: public addresses only, bounded in time and size, and with secrets kept out of messages. */
@NullMarked
package org.nettailor.ingest.sources.web;

import org.jspecify.annotations.NullMarked;
