package org.nettailor.platform.access;

import java.util.Locale;

/** What a caller may do. Each role includes those before it. */
enum Role {
    READER,
    WRITER,
    ADMIN;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /** As settings, claims and replies spell it. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
