package org.temporalinfluence.launcher;

/** Something that the user can put right, said in their terms. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadInput(String message) {
        super(message);
    }
}
