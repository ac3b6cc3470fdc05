package org.temporalinfluence.neo4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The README and the pages of the manual. */
final class ManualPages {
    private ManualPages() {}

    static List<Path> all() throws IOException {
        try (Stream<Path> manual = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** The page without its blocks of code. */
    static String proseOf(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }
}
