package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** {@code --serve}: hands the loaded database to a real server, until Ctrl-C. */
final class Serving {
    private Serving() {}

    static void run(ScratchNeo4j loaded, boolean isTimed, AdoptionFile adoptions, Options options, PrintStream out)
            throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("influence.root", "."));
        Neo4jServer server = new Neo4jServer(
                loaded.stop(),
                Runtime.getRuntime().maxMemory() / (1 << 20) + "m",
                Set.of(Neo4jServer.Extra.APOC),
                List.of());
        loaded.onClose(server::close);
        for (String sample : List.of("sample.csv", "sample-nodes.csv", "sample-purchases.csv")) {
            Files.copy(
                    root.resolve("examples").resolve(sample),
                    server.home().resolve("import").resolve(sample));
        }
        server.start();
        String further = adviceOn(options.timeFormat)
                + (adoptions == null
                        ? ""
                        : "\nThe adoptions are stored as (:Person)-[:ADOPTED {at}]->(:Item {name})."
                                + adviceOn(adoptions.timeFormat()));
        out.println("""
    Browser:  %s
    Bolt:     %s
    User:     %s
    Password: %s

    The file is stored as (:Person {name})-[:MESSAGED%s]->(:Person).%s
    For a tour, run the statements of %s one at a time.
    Ctrl-C stops the server and deletes its database.""".formatted(
                        server.browserAddress(),
                        server.boltAddress(),
                        Neo4jServer.USER,
                        server.password(),
                        isTimed ? " {at}" : "",
                        further,
                        root.resolve("cypher/tour.cypher")));
        int exitCode = server.process().waitFor();
        if (!loaded.isClosed()) {
            throw new IOException("The server stopped with the exit code " + exitCode + ".");
        }
    }

    private static String adviceOn(String timeFormat) {
        return timeFormat == null ? "" : "\nProject with timeFormat: \"" + Terminal.printable(timeFormat) + "\".";
    }
}
