package org.temporalinfluence.launcher.database;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.SessionConfig;

/**
 * A real Neo4j server in a process of its own, with the packaged jar in its {@code plugins} folder. It listens on
 * loopback alone, reports no usage, and keeps Neo4j's default security, with a random password.
 */
public final class Neo4jServer implements AutoCloseable {
    public static final String HOST = "127.0.0.1";
    public static final String USER = "neo4j";
    /** Tests start servers side by side, and both would find the usual ones free. */
    private static final boolean TAKES_USUAL_PORTS = !Boolean.getBoolean("influence.anyPorts");

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path home;
    private final String heap;
    private final List<String> classPath;
    private final int httpPort = freePort(TAKES_USUAL_PORTS ? 7474 : 0);
    private final int boltPort = freePort(TAKES_USUAL_PORTS ? 7687 : 0);
    private final String password = UUID.randomUUID().toString();
    private @Nullable Process process;
    private boolean hasOwnPassword;

    /**
     * @param heap as for -Xmx
     * @param libraries Neo4j's own jars
     * @param otherPlugins jars to install beside this project's
     * @param settings further lines of neo4j.conf
     */
    public Neo4jServer(Path home, String heap, List<Path> libraries, List<Path> otherPlugins, List<String> settings)
            throws IOException {
        this.home = home;
        this.heap = heap;
        classPath = libraries.stream().map(Path::toString).toList();
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        for (Path jar : Stream.concat(Stream.of(Installation.pluginJar()), otherPlugins.stream())
                .toList()) {
            Files.copy(jar, plugins.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.createDirectories(home.resolve("import"));
        Files.write(
                Files.createDirectories(home.resolve("conf")).resolve("neo4j.conf"),
                Stream.concat(
                                Stream.of(
                                        "server.default_listen_address=" + HOST,
                                        "server.default_advertised_address=" + HOST,
                                        "server.bolt.enabled=true",
                                        "server.bolt.listen_address=:" + boltPort,
                                        "server.bolt.advertised_address=:" + boltPort,
                                        "server.http.enabled=true",
                                        "server.http.listen_address=:" + httpPort,
                                        "server.http.advertised_address=:" + httpPort,
                                        "dbms.usage_report.enabled=false",
                                        "client.allow_telemetry=false",
                                        "server.directories.import=import",
                                        "server.memory.pagecache.size=256m",
                                        "db.tx_log.preallocate=false"),
                                settings.stream())
                        .toList());
    }

    /** Returns once it answers queries. It may be started again after it has stopped. */
    public void start() throws IOException, InterruptedException {
        Path log = home.resolve("console.log");
        Path ownLog = home.resolve("logs/neo4j.log");
        synchronized (this) {
            process = new ProcessBuilder(command())
                    .directory(home.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!isListening()) {
            if (!process().isAlive() || System.nanoTime() - deadline > 0) {
                close();
                throw new IOException("The server did not start:\n" + Files.readString(log)
                        + (Files.exists(ownLog) ? Files.readString(ownLog) : ""));
            }
            Thread.sleep(200);
        }
        if (!hasOwnPassword) {
            try (Driver driver = connect(USER, "neo4j");
                    var session = driver.session(SessionConfig.forDatabase("system"))) {
                session.run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password", Map.of("password", password))
                        .consume();
            }
            hasOwnPassword = true;
        }
    }

    public Driver connect(String user, String secret) {
        return GraphDatabase.driver(
                boltAddress(),
                AuthTokens.basic(user, secret),
                Config.builder()
                        .withLogging(Logging.none())
                        .withTelemetryDisabled(true)
                        .build());
    }

    public String password() {
        return password;
    }

    public String boltAddress() {
        return "bolt://" + HOST + ":" + boltPort;
    }

    public String browserAddress() {
        return "http://" + HOST + ":" + httpPort + "/browser/";
    }

    public Path home() {
        return home;
    }

    public synchronized Process process() {
        return Objects.requireNonNull(process, "It has not been started.");
    }

    /** Ends it at once, as a power cut would. Its files are temporary. */
    @Override
    public synchronized void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private List<String> command() {
        List<String> command = new ArrayList<>(List.of(java()));
        Pattern.compile("\\S+")
                .matcher(System.getenv().getOrDefault("JAVA_OPTS", ""))
                .results()
                .forEach(option -> command.add(option.group()));
        command.addAll(List.of(
                "-Xmx" + heap,
                "-cp",
                // As Neo4j's own start script does, so that the plugin's extension is found.
                String.join(File.pathSeparator, classPath) + File.pathSeparator + home.resolve("plugins")
                        + File.separator + "*",
                "org.neo4j.server.CommunityEntryPoint",
                "--home-dir=" + home,
                "--config-dir=" + home.resolve("conf")));
        return command;
    }

    /** HTTP comes up last. */
    private boolean isListening() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), httpPort)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private static int freePort(int usual) {
        try (ServerSocket socket = new ServerSocket(usual, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException taken) {
            if (usual == 0) {
                throw new UncheckedIOException(taken);
            }
            return freePort(0);
        }
    }
}
