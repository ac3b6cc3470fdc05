package org.temporalinfluence.launcher;

import java.nio.file.Path;

/** Something that the user can put right, said in their terms. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The file to blame, or null for that of the contacts. */
    private String file;

    BadInput(String message) {
        super(message);
    }

    BadInput in(Path other) {
        file = other.toString();
        return this;
    }

    String fileOr(Path contacts) {
        return file != null ? file : contacts.toString();
    }
}
