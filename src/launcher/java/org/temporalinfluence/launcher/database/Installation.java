package org.temporalinfluence.launcher.database;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.temporalinfluence.InfluenceException;

/** Where the launcher's files are. The archive and {@code target/launcher} have the same layout. */
public final class Installation {
    private Installation() {}

    /** The folder that holds {@code launcher.jar}. */
    public static Path root() {
        return Objects.requireNonNull(locationOf(Installation.class).getParent());
    }

    /** Tests and benchmarks name the jar, as they load its classes from elsewhere. */
    public static Path pluginJar() {
        String named = System.getProperty("influence.jar");
        return named != null ? Path.of(named) : locationOf(InfluenceException.class);
    }

    /** Those in one of its folders, such as {@code lib}. */
    public static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(root().resolve(folder))) {
            return files.sorted().toList();
        }
    }

    private static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
