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

    static void run(ScratchNeo4j loaded, boolean isTimed, Options options, PrintStream out)
            throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("influence.root", "."));
        Neo4jServer server = new Neo4jServer(
                loaded.stop(),
                Runtime.getRuntime().maxMemory() / (1 << 20) + "m",
                Set.of(Neo4jServer.Extra.APOC),
                List.of());
        loaded.onClose(server::close);
        Files.copy(root.resolve("examples/sample.csv"), server.home().resolve("import/sample.csv"));
        server.start();
        String times = options.timeFormat == null
                ? ""
                : "\nProject with timeFormat: \"" + Terminal.printable(options.timeFormat) + "\".";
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
                        times,
                        root.resolve("cypher/tour.cypher")));
        int exitCode = server.process().waitFor();
        if (!loaded.isClosed()) {
            throw new IOException("The server stopped with the exit code " + exitCode + ".");
        }
    }
}
