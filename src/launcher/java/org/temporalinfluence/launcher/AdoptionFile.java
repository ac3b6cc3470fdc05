package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.file.CheckedContacts;
import org.temporalinfluence.launcher.file.ContactFile;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** The file of {@code --adoptions}, once it is known to be readable. */
record AdoptionFile(Path path, CheckedContacts rows, CallKeys keys) {
    /** Reads the whole file, and holds it against the {@code names} of the contacts. Null without the flag. */
    static @Nullable AdoptionFile read(Options options, Set<String> names, PrintStream err) {
        AdoptionFlags own = options.adoptions;
        Path path = own.file;
        if (path == null) {
            return null;
        }
        FileFlags flags = own.fileFlags(options.fileFlags);
        try {
            ContactFile file = new ContactFile(path, flags, true);
            Consumer<String> notes = note -> err.println(Terminal.printable(path.getFileName() + ": " + note));
            CheckedContacts rows = checked(file, !options.serve, flags, names);
            Matches matches = Matches.of(rows, flags, names);
            notes.accept(rows.summary());
            rows.notes().forEach(notes);
            matches.note().ifPresent(notes);
            CallKeys keys = new CallKeys()
                    .set("relationshipTypes", "ADOPTED")
                    .set("timeProperty", "at")
                    .set("timeUnit", flags.storedTimeUnit())
                    .set("timeFormat", rows.timeFormat())
                    .set("onInvalidTime", flags.skipInvalid ? "SKIP" : null)
                    .set("maxDelay", FileFlags.numberOrText(own.maxDelay))
                    .set("step", FileFlags.numberOrText(own.step));
            return new AdoptionFile(path, rows, keys);
        } catch (BadInput e) {
            throw e.in(path);
        } catch (IOException e) {
            throw new BadInput("Reading failed: " + e.getMessage()).in(path);
        }
    }

    private static CheckedContacts checked(ContactFile file, boolean usesTime, FileFlags flags, Set<String> names)
            throws IOException {
        try {
            return new CheckedContacts(file, usesTime);
        } catch (BadInput refusal) {
            // If the columns are the wrong ones, that is the better thing to say.
            Matches.of(new CheckedContacts(file, false), flags, names);
            throw refusal;
        }
    }

    /** How many of the rows name a node of the contacts, in either column. */
    private static final class Matches {
        private final Set<String> names;
        private long rows;
        private long adopters;
        private long items;
        private @Nullable String stranger;

        private Matches(Set<String> names) {
            this.names = names;
        }

        /** Refuses a log whose adopters are not the nodes of the contacts. */
        static Matches of(CheckedContacts log, FileFlags flags, Set<String> names) throws IOException {
            Matches matches = new Matches(names);
            log.forEach(matches::count);
            matches.refuseStrangers(flags);
            return matches;
        }

        private void count(CheckedContacts.Entry row) {
            rows++;
            items += names.contains(row.target()) ? 1 : 0;
            if (names.contains(row.source())) {
                adopters++;
            } else if (stranger == null) {
                stranger = row.source();
            }
        }

        private void refuseStrangers(FileFlags flags) {
            // Where nodes and items are both numbered, an item may well look like a node.
            boolean seemSwapped = flags.source == null && items > 2 * adopters && 2 * items > rows;
            if (adopters == 0 || seemSwapped) {
                throw new BadInput((adopters == 0 ? "No" : "Hardly any") + " row has the name of a node in the contacts"
                        + (seemSwapped ? " as its adopter, but the items look like such names. " : ". ")
                        + flags.kind.adviceOnColumns());
            }
        }

        Optional<String> note() {
            return Optional.ofNullable(stranger)
                    .map(name -> "Left out " + (rows - adopters) + " of the " + rows
                            + " rows, as their nodes, such as '" + name + "', are in no contact.");
        }
    }
}
