package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The file of {@code --adoptions}, once it is known to be readable.
 *
 * @param timeFormat null where the plugin needs none
 */
record AdoptionFile(Path path, FileFlags flags, String timeFormat) {
    /** The plugin begins its messages about the log with this. */
    static final String IN_ACTIONS = "In `actions`: ";

    /** Reads the whole file, and holds it against the {@code names} of the contacts. Null without the flag.
     * The {@code sharedFormat} is that of {@code --time-format}, and never one that was found in the contacts. */
    static AdoptionFile survey(Options options, String sharedFormat, Set<String> names, PrintStream err) {
        Path path = options.adoptions.file;
        if (path == null) {
            return null;
        }
        FileFlags flags = options.adoptions.fileFlags(options.fileFlags.encoding);
        String given = options.adoptions.timeFormat != null ? options.adoptions.timeFormat : sharedFormat;
        TimeSpellings spellings = new TimeSpellings("--adoption-time-format");
        Matches matches = new Matches(names);
        try (ContactFile file = new ContactFile(path, flags, true)) {
            for (ContactFile.Row row = file.next(); row != null; row = file.next()) {
                matches.count(row);
                if (given == null) {
                    spellings.consider(row);
                }
            }
            file.notes().forEach(note -> note(path, note, err));
            matches.check(flags, path, err);
            return new AdoptionFile(path, flags, given != null ? given : spellings.pattern());
        } catch (BadInput e) {
            throw e.in(path);
        } catch (IOException e) {
            throw new BadInput("Reading failed: " + e.getMessage()).in(path);
        }
    }

    /** The projection's {@code actions}. Null values are left out of it. */
    Map<String, Object> keys(Options options) {
        AdoptionFlags own = options.adoptions;
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("relationshipTypes", "ADOPTED");
        keys.put("timeProperty", "at");
        keys.put("timeUnit", own.timeUnit != null ? own.timeUnit : options.timeUnit);
        keys.put("timeFormat", timeFormat);
        keys.put("onInvalidTime", options.skipInvalid ? "SKIP" : null);
        keys.put("maxDelay", SolverFlags.numberOrText(own.maxDelay));
        keys.put("step", SolverFlags.numberOrText(own.step));
        return keys;
    }

    private static void note(Path path, String note, PrintStream err) {
        err.println(Terminal.printable(path.getFileName() + ": " + note));
    }

    /** How many of the rows name a node of the contacts, in either column. */
    private static final class Matches {
        private final Set<String> names;
        private long rows;
        private long adopters;
        private long items;
        private String stranger;

        Matches(Set<String> names) {
            this.names = names;
        }

        void count(ContactFile.Row row) {
            rows++;
            items += names.contains(row.target()) ? 1 : 0;
            if (names.contains(row.source())) {
                adopters++;
            } else if (stranger == null) {
                stranger = row.source();
            }
        }

        void check(FileFlags flags, Path path, PrintStream err) {
            // Where nodes and items are both numbered, an item may well look like a node.
            boolean seemSwapped = flags.source == null && items > 2 * adopters && 2 * items > rows;
            if (adopters == 0 || seemSwapped) {
                throw new BadInput((adopters == 0 ? "No" : "Hardly any") + " row has the name of a node in the contacts"
                        + (seemSwapped ? " as its adopter, but the items look like such names. " : ". ")
                        + flags.kind.adviceOnColumns());
            }
            if (stranger != null) {
                note(
                        path,
                        "Left out " + (rows - adopters) + " of the " + rows + " rows, as their nodes, such as '"
                                + stranger + "', are in no contact.",
                        err);
            }
        }
    }
}
