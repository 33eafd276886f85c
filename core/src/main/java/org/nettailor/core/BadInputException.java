package org.nettailor.core;

/**
 * A file, an option or a request cannot be used. The message is written for the person who gave it: it names the cause
 * and, where there is one, the remedy.
 */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
