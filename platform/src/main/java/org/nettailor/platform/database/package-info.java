/** PostgreSQL: migrations, locks, ids, JSON columns, and telling an outage from a fault. */
@NullMarked
package org.nettailor.platform.database;

import org.jspecify.annotations.NullMarked;
