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
            // Whether the columns are the right ones matters more than the times in them.
            Matches matches = new Matches(names);
            new CheckedContacts(file, false).forEach(matches::count);
            matches.refuseStrangers(flags);
            CheckedContacts rows = new CheckedContacts(file, !options.serve);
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

    /** How many of the rows name a node of the contacts, in either column. */
    private static final class Matches {
        private final Set<String> names;
        private long rows;
        private long adopters;
        private long items;
        private @Nullable String stranger;

        Matches(Set<String> names) {
            this.names = names;
        }

        void count(CheckedContacts.Entry row) {
            rows++;
            items += names.contains(row.target()) ? 1 : 0;
            if (names.contains(row.source())) {
                adopters++;
            } else if (stranger == null) {
                stranger = row.source();
            }
        }

        void refuseStrangers(FileFlags flags) {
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
