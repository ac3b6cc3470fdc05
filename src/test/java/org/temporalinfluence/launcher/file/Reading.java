package org.temporalinfluence.launcher.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;

/** A file as the launcher reads it, with each contact as {@code source|target|time}. */
public record Reading(CheckedContacts contacts, List<String> rows) {
    /** For a solver that needs times. */
    static Reading timed(Path folder, String text, String... flags) throws IOException {
        return of(Files.writeString(folder.resolve("contacts"), text), true, flags);
    }

    /** For a solver that needs none. */
    static Reading untimed(Path folder, String text, String... flags) throws IOException {
        return of(Files.writeString(folder.resolve("contacts"), text), false, flags);
    }

    static Reading of(Path path, boolean needsTime, String... flags) throws IOException {
        FileFlags parsed = CommandLine.populateCommand(new FileFlags(), flags);
        return of(new CheckedContacts(new ContactFile(path, parsed, needsTime), needsTime));
    }

    public static Reading of(CheckedContacts contacts) throws IOException {
        List<String> rows = new ArrayList<>();
        contacts.forEach(row -> rows.add(row.source() + "|" + row.target() + "|" + Objects.toString(row.time(), "")));
        return new Reading(contacts, rows);
    }

    /** Such as {@code a>b}. */
    List<String> arcs() {
        return rows.stream()
                .map(row -> row.substring(0, row.lastIndexOf('|')).replaceFirst("\\|", ">"))
                .toList();
    }

    String notes() {
        return String.join("\n", contacts.notes());
    }
}
