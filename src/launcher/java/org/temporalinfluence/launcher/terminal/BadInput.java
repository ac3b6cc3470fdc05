package org.temporalinfluence.launcher.terminal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Something that the user can put right, said in their terms. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The file to blame, or null for that of the contacts. */
    private @Nullable String file;

    public BadInput(String message) {
        super(message);
    }

    public BadInput in(Path other) {
        file = other.toString();
        return this;
    }

    public String fileOr(Path contacts) {
        return file != null ? file : contacts.toString();
    }
}
