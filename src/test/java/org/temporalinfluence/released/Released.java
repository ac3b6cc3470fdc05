package org.temporalinfluence.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the files in {@code src/test/resources/released}, which hold what users may rely on. */
public final class Released {
    private static final Path FOLDER = Path.of("src/test/resources/released");

    /** A line, and the indented lines beneath it. */
    public record Case(String given, List<String> expected) {
        @Override
        public String toString() {
            return given;
        }
    }

    private Released() {}

    public static String text(String file) {
        try {
            return Files.readString(FOLDER.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Case> cases(String file) {
        List<Case> cases = new ArrayList<>();
        text(file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> {
                    if (line.startsWith(" ")) {
                        cases.get(cases.size() - 1).expected().add(line.strip());
                    } else {
                        cases.add(new Case(line, new ArrayList<>()));
                    }
                });
        return cases;
    }

    /**
     * Holds today's members of each procedure or type against the file. What is new fails too, until it is added there,
     * since it is released with the next commit.
     */
    public static void assertListed(String file, Map<String, List<String>> today) throws IOException {
        Path listing = Files.writeString(
                Path.of("target", file),
                today.entrySet().stream()
                        .flatMap(entry -> Stream.concat(
                                Stream.of(entry.getKey()),
                                entry.getValue().stream().map("  "::concat)))
                        .collect(Collectors.joining("\n", "", "\n")));
        Set<String> released = flattened(cases(file).stream().collect(Collectors.toMap(Case::given, Case::expected)));
        Set<String> present = flattened(today);

        assertThat(released.stream().filter(line -> !present.contains(line)))
                .as("Released, but gone or changed")
                .isEmpty();
        assertThat(present.stream().filter(line -> !released.contains(line)))
                .as("New. If it breaks no caller, add it to %s from %s", FOLDER.resolve(file), listing)
                .isEmpty();
    }

    private static Set<String> flattened(Map<String, List<String>> members) {
        Set<String> lines = new TreeSet<>(members.keySet());
        members.forEach((owner, ofOwner) -> ofOwner.forEach(member -> lines.add(owner + ": " + member)));
        return lines;
    }
}
