package org.temporalinfluence.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts other projects' programs and reads what they print. */
final class Peers {
    private Peers() {}

    static String run(Path binary, Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, binary.toAbsolutePath().toString());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("PARLAY_NUM_THREADS", "2");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(binary + " failed:\n" + output);
        }
        return output;
    }

    static String find(Pattern pattern, String output) throws IOException {
        Matcher matcher = pattern.matcher(output);
        if (!matcher.find()) {
            throw new IOException("The peer printed nothing like " + pattern + ":\n" + output);
        }
        return matcher.group(1);
    }

    /** Empty if it is not on the class path. */
    static Path[] gdsJars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.replace(File.separatorChar, '/').contains("/org/neo4j/gds/"))
                .map(Path::of)
                .toArray(Path[]::new);
    }
}
