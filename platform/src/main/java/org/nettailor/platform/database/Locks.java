package org.nettailor.platform.database;

import org.jdbi.v3.core.Handle;

/** Named locks across all replicas, held until the transaction ends. */
public final class Locks {
    private Locks() {}

    public static void exclusive(Handle transaction, String name) {
        transaction.execute("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))", name);
    }

    public static void shared(Handle transaction, String name) {
        transaction.execute("SELECT pg_advisory_xact_lock_shared(hashtextextended(?, 0))", name);
    }
}
