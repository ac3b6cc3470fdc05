package org.temporalinfluence.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.temporalinfluence.launcher.database.Neo4jServer;

/**
 * The scheduled jobs of {@code cypher/}, with real APOC and cypher-shell, on a server with the settings of
 * {@code docker/}.
 */
@Timeout(150)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs shell commands")
class JobsIT {
    private static final String MARKED = "MATCH (n:Ambassador) WHERE n.influenceRank = 1 RETURN collect(n.name)";
    private static final String INDEX = "SHOW RANGE INDEXES YIELD name";
    private static final Pattern SETTING = Pattern.compile("NEO4J_([a-z_]+): \"(.*)\"");

    @TempDir
    Path home;

    @Test
    void allThreeWaysRunTheSameQuery() throws IOException {
        List<String> statements = RealServer.statementsOf("refresh-seeds.cypher");
        String index = statements.get(0);
        String query = '"' + statements.get(1) + '"';

        assertThat(query).contains("useIndex: true", "findMarksBy: 'LABEL'");
        assertThat(Files.readString(Path.of("cypher/schedule-refresh.cypher")))
                .containsIgnoringWhitespaces(index, query);
        assertThat(Files.readString(Path.of("cypher/apoc.conf")).replace("\\\n", ""))
                .containsIgnoringWhitespaces(index, query);
    }

    @Test
    void theMarksFollowNewDataThroughAnEmptyWindowAndARestart() throws Exception {
        String compose = Files.readString(Path.of("docker/compose.yaml"));
        List<String> settings = SETTING.matcher(compose)
                .results()
                .map(line -> line.group(1).replace('_', '.').replace("..", "_") + "=" + line.group(2))
                .filter(line -> !line.startsWith("dbms.usage_report"))
                .toList();
        try (RealServer real = new RealServer(home, "1g", Set.of(RealServer.Extra.APOC), settings).start()) {
            assertThat(real.value("SHOW SETTINGS 'dbms.security.procedures.allowlist' YIELD value"))
                    .asString()
                    .contains("influence.*");
            assertHealthCheckNeedsNoPassword(compose, real);
            assertThatThrownBy(() -> real.rows("CALL influence.graph.project('g', {relationshipTypes: 'MESSAGED'})"))
                    .hasMessageContaining("does not have");

            RealServer.statementsOf("refresh-seeds.cypher").forEach(real::rows);
            assertThat(real.value(MARKED)).isEqualTo(List.of());

            real.rows("DROP INDEX " + real.value(INDEX));
            RealServer.statementsOf("schedule-refresh.cypher")
                    .forEach(statement -> real.rows(statement.replace("3600", "1")));
            send(real, "first");
            awaitLeader(real, "first");
            real.rows("MATCH ()-[old:MESSAGED]->() SET old.at = datetime() - duration('P40D')");
            awaitLeader(real);
            send(real, "second");
            awaitLeader(real, "second");

            Files.writeString(
                    home.resolve("conf/apoc.conf"),
                    Files.readString(Path.of("cypher/apoc.conf")).replace("3600", "1"));
            real.rows("CALL apoc.periodic.cancel('refresh-seeds')");
            real.rows("DROP INDEX " + real.value(INDEX));
            real.start();
            real.rows("MATCH ()-[old:MESSAGED]->() DELETE old");
            awaitLeader(real);
            send(real, "third");
            awaitLeader(real, "third");

            real.rows("CALL apoc.periodic.cancel('refresh-seeds')");
            real.rows("MATCH ()-[old:MESSAGED]->() DELETE old");
            send(real, "fourth");
            assertThat(shell(
                            real,
                            Files.readAllLines(Path.of("cypher/crontab")).stream()
                                    .filter(line -> !line.startsWith("#"))
                                    .findFirst()
                                    .orElseThrow()
                                    .replace("0 * * * * ", "")))
                    .contains("nodesCleared");
            assertThat(real.value(MARKED)).isEqualTo(List.of("fourth"));
        }
    }

    /** It is left out on a machine without wget, which the image has. */
    private void assertHealthCheckNeedsNoPassword(String compose, RealServer real)
            throws IOException, InterruptedException {
        String check = compose.replaceAll("(?s).*- CMD-SHELL\\s+- ([^\\n]*).*", "$1");
        assertThat(check).contains("http://127.0.0.1:7474/").doesNotContain("NEO4J_");
        if (Files.isExecutable(Path.of("/usr/bin/wget"))) {
            shell(
                    real,
                    check.replace(
                            "http://127.0.0.1:7474/",
                            real.server.browserAddress().replace("browser/", "")));
        }
    }

    private static void send(RealServer real, String name) {
        real.rows(
                "CREATE (hub:Person {name: '" + name
                        + "'}) FOREACH (i IN range(1, 9) | CREATE (hub)-[:MESSAGED {at: datetime() - duration('P1D')}]->(:Person))");
    }

    private static void awaitLeader(RealServer real, String... name) throws InterruptedException {
        RealServer.await(() -> real.value(MARKED).equals(List.of(name)));
    }

    /** In a home folder as the scripts expect it. */
    private String shell(RealServer real, String command) throws IOException, InterruptedException {
        Path user = Files.createTempDirectory(home, "user");
        Files.copy(
                Path.of("cypher/refresh-seeds.cypher"),
                Files.createDirectories(user.resolve("temporal-influence/cypher"))
                        .resolve("refresh-seeds.cypher"));
        Files.writeString(
                user.resolve(".neo4j-login"), "export NEO4J_USERNAME=neo4j NEO4J_PASSWORD=" + real.server.password());
        assertThat(Files.writeString(
                                user.resolve("cypher-shell"),
                                "#!/bin/sh\nexec \"$SHELL_JAVA\" -Duser.home=\"$HOME\" org.neo4j.shell.Main \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "HOME",
                        user.toString(),
                        "PATH",
                        user + File.pathSeparator + System.getenv("PATH"),
                        "SHELL_JAVA",
                        Neo4jServer.java(),
                        "CLASSPATH",
                        String.join(File.pathSeparator, RealServer.libraries()),
                        "NEO4J_URI",
                        // The scheme that follows a cluster's leader.
                        real.server.boltAddress().replace("bolt://", "neo4j://")));
        Process process = shell.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
