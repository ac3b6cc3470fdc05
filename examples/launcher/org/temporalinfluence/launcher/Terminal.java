package org.temporalinfluence.launcher;

/** Keeps users' text from acting on a terminal. */
final class Terminal {
    private Terminal() {}

    static String printable(Object text) {
        return String.valueOf(text).replaceAll("\\p{Cc}", "?");
    }
}
