package org.temporalinfluence.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.temporalinfluence.launcher.database.Installation;
import org.temporalinfluence.launcher.database.Neo4jServer;

/** A real server and a client of it, for one test class. */
final class RealServer implements AutoCloseable {
    final Neo4jServer server;
    private Driver driver;

    /** Other plugins, known by their folder in Maven's repository. */
    enum Extra {
        APOC("/org/neo4j/procedure/apoc-"),
        GDS("/org/neo4j/gds/");

        private final String folder;

        Extra(String folder) {
            this.folder = folder;
        }

        boolean isAvailable() throws IOException {
            return libraries().stream().anyMatch(this::owns);
        }

        private boolean owns(String jar) {
            return jar.replace(File.separatorChar, '/').contains(folder);
        }
    }

    RealServer(Path home, String heap, Set<Extra> extras, List<String> settings) throws IOException {
        server = new Neo4jServer(
                home,
                heap,
                libraries().stream()
                        .filter(jar -> Stream.of(Extra.values()).noneMatch(extra -> extra.owns(jar)))
                        .map(Path::of)
                        .toList(),
                libraries().stream()
                        .filter(jar -> extras.stream().anyMatch(extra -> extra.owns(jar)))
                        .map(Path::of)
                        .toList(),
                settings);
    }

    /** All the jars of the build's dependencies. */
    static List<String> libraries() throws IOException {
        return List.of(Files.readString(Installation.pluginJar().resolveSibling("server.classpath"))
                .strip()
                .split(File.pathSeparator, 0));
    }

    /** After a kill, too. */
    RealServer start() throws IOException, InterruptedException {
        close();
        server.start();
        driver = server.connect(Neo4jServer.USER, server.password());
        return this;
    }

    Driver driver() {
        return driver;
    }

    List<Record> rows(String query) {
        try (Session session = driver.session()) {
            return session.run(query).list();
        }
    }

    Object value(String query) {
        return rows(query).get(0).get(0).asObject();
    }

    /** The statements of a file in {@code cypher/}. */
    static List<String> statementsOf(String script) throws IOException {
        return List.of(Files.readString(Path.of("cypher", script))
                .replaceAll("(?m)^//.*", "")
                .strip()
                .split(";\\s*", 0));
    }

    /** The test's own timeout ends a wait that never does. */
    static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(100);
        }
    }

    long workerThreads() throws IOException, InterruptedException {
        Process dump = new ProcessBuilder(
                        Path.of(Neo4jServer.java()).resolveSibling("jcmd").toString(),
                        String.valueOf(server.process().pid()),
                        "Thread.print")
                .start();
        String threads = new String(dump.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(dump.waitFor()).isZero();
        assertThat(threads).contains("neo4j.");
        return threads.lines()
                .filter(line -> line.startsWith("\"temporal-influence-worker"))
                .count();
    }

    @Override
    public void close() {
        if (driver != null) {
            driver.close();
        }
        server.close();
    }
}
