package org.nettailor.formats.internal.intake;

/** A method, as its PSI-MI id and its name; either may be empty. */
public record Term(String id, String name) {
    boolean matches(String wanted) {
        return id.equalsIgnoreCase(wanted) || name.equalsIgnoreCase(wanted);
    }

    /** The id where there is one, since files spell one method's name in several ways. */
    String key() {
        return id.isEmpty() ? name : id;
    }
}
