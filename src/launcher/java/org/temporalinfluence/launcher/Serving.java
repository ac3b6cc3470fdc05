package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.Installation;
import org.temporalinfluence.launcher.database.Neo4jServer;
import org.temporalinfluence.launcher.database.ScratchNeo4j;
import org.temporalinfluence.launcher.file.CheckedContacts;
import org.temporalinfluence.launcher.terminal.Terminal;

/** {@code --serve}: hands the loaded database to a real server, until Ctrl-C. */
final class Serving {
    private Serving() {}

    static void run(ScratchNeo4j loaded, Inputs inputs, PrintStream out) throws IOException, InterruptedException {
        Neo4jServer server = new Neo4jServer(
                loaded.stop(),
                Runtime.getRuntime().maxMemory() / (1 << 20) + "m",
                Installation.filesIn("lib"),
                Installation.filesIn("apoc"),
                List.of());
        loaded.onClose(server::close);
        for (Path sample : Installation.filesIn("examples")) {
            Files.copy(sample, server.home().resolve("import").resolve(sample.getFileName()));
        }
        server.start();
        CheckedContacts contacts = inputs.contacts();
        AdoptionFile adoptions = inputs.adoptions();
        String further = adviceOn("timeFormat", contacts.timeFormat())
                + adviceOn("orientation", contacts.orientation())
                + (adoptions == null
                        ? ""
                        : "\nThe adoptions are stored as (:Person)-[:ADOPTED {at}]->(:Item {name})."
                                + adviceOn("timeFormat", adoptions.rows().timeFormat()));
        out.println("""

                Browser:  %s
                Bolt:     %s
                User:     %s
                Password: %s

                The file is stored as (:Person {name})-[:MESSAGED%s]->(:Person).%s
                CALL influence.help() lists the procedures. For a tour, run the statements of %s one at a time.
                Ctrl-C stops the server and deletes its database.""".formatted(
                        server.browserAddress(),
                        server.boltAddress(),
                        Neo4jServer.USER,
                        server.password(),
                        contacts.file().isTimed() ? " {at}" : "",
                        further,
                        Installation.root().resolve("cypher").resolve("tour.cypher")));
        int exitCode = server.process().waitFor();
        if (!loaded.isClosed()) {
            throw new IOException("The server stopped with the exit code " + exitCode + ".");
        }
    }

    private static String adviceOn(String key, @Nullable String value) {
        return value == null ? "" : "\nProject with " + key + ": \"" + Terminal.printable(value) + "\".";
    }
}
