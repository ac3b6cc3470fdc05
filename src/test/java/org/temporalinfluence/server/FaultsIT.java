package org.temporalinfluence.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.TransientException;

/** The packaged jar alone, on a server with a heap of 512 MB. The timeouts only turn a hang into a failure. */
@Timeout(300)
class FaultsIT {
    private static final String TIMED = "relationshipTypes: 'SENT', timeProperty: 'at', snapshotDuration: 1";
    private static final String MARKS =
            "MATCH (n) WHERE n.p IS NOT NULL OR n.pRank IS NOT NULL OR n:Seed WITH n ORDER BY n.pRank RETURN collect([n.pRank, n.p IS NOT NULL, n:Seed, n.name % 8])";
    private static final Map<String, String> SOLVERS = new TreeMap<>(Map.of(
            "spread",
            "",
            "persistence",
            "coverage: 0.3, ",
            "timeCritical",
            "deadline: 50, ",
            "priority",
            "priorityNodes: 'Key', priorityThreshold: 20, ",
            "cpsir",
            "activeWindow: 9, ",
            "future",
            ""));

    @TempDir
    static Path home;

    private static RealServer real;

    @BeforeAll
    static void startAndLoad() throws Exception {
        real = new RealServer(home, "512m", Set.of(), List.of("db.transaction.monitor.check.interval=100ms")).start();
        real.rows("UNWIND range(0, 9999) AS name CREATE (p:Person {name: name}) WITH p WHERE p.name < 50 SET p:Key");
        for (int round = 0; round < 10; round++) {
            real.rows(
                    "MATCH (p:Person) WITH p ORDER BY p.name WITH collect(p) AS people UNWIND range(0, 14999) AS i WITH people[i * 7919 %% 10000] AS a, people[(i * i %% 10007 * (%1$d + 3) + i) %% 10000] AS b CREATE (a)-[:SENT {at: %1$d}]->(b)"
                            .formatted(round));
        }
        project();
    }

    @AfterAll
    static void stop() {
        real.close();
    }

    @AfterEach
    void nothingIsLeftBehind() throws Exception {
        assertThat(real.workerThreads()).isZero();
        assertThat(Files.readString(home.resolve("logs/debug.log")) + Files.readString(home.resolve("console.log")))
                .doesNotContain("OutOfMemoryError");
    }

    @Test
    void aTimeoutEndsEverySolverAndFreesItsMemory() {
        String before = freeMemory();
        SOLVERS.forEach((solver, keys) -> {
            try (Session session = real.driver().session()) {
                assertThatThrownBy(() -> session.run(
                                        call(solver, "{" + TIMED + "}", keys + "monteCarloSimulations: 2000000000"),
                                        TransactionConfig.builder()
                                                .withTimeout(Duration.ofMillis(1200))
                                                .build())
                                .list())
                        .hasMessageContaining("timeout");
            }
        });

        assertThat(freeMemory()).isEqualTo(before);
    }

    @Test
    void aJobTooLargeIsRefusedOrBounded() {
        SOLVERS.forEach((solver, keys) -> {
            for (String greed : List.of(
                    "propagationProbability: 1, samples: 1000000000",
                    "propagationProbability: 0.5, epsilon: 1e-6",
                    "epsilon: 1e-6")) {
                assertRefusedOrWarned(call(solver, "'g'", keys + greed + ", timeLimit: 1.5"));
            }
        });
        assertThatThrownBy(() ->
                        real.rows("CALL influence.graph.project('fine', {timeProperty: 'at', snapshotDuration: 1e-8})"))
                .hasMessageContaining("longer `snapshotDuration`");
        assertThatThrownBy(() -> real.rows(
                        "CALL influence.graph.project('fine', {timeProperty: 'at', snapshotCount: 1000000000})"))
                .hasMessageContaining("`snapshotCount`");
        assertRefusedOrWarned(
                "CALL influence.cpsir.stats({timeProperty: 'at', snapshotDuration: 2e-6}, {seedSetSize: 2, timeLimit: 0.1}) YIELD warnings, spreadBySnapshot RETURN warnings, size(spreadBySnapshot)");
        assertRefusedOrWarned(
                "CALL influence.persistence.stats({timeProperty: 'at', snapshotDuration: 2e-6}, {seedSetSize: 2, coverage: 0.5, timeLimit: 0.1}) YIELD warnings, spreadBySnapshot RETURN warnings, size(spreadBySnapshot)");
    }

    @Test
    void severalLargeJobsAndProjectionsShareOneBudget() throws Exception {
        inParallel(
                6,
                client -> assertRefusedOrWarned(call(
                        "spread",
                        "'g'",
                        "propagationProbability: 0.5, epsilon: 1e-6, timeLimit: 3, randomSeed: " + client)));

        assertThatThrownBy(
                        () -> real.rows(
                                "UNWIND range(1, 1000) AS i CALL influence.graph.project('copy' + i, {timeProperty: 'at', snapshotDuration: 2e-6}) YIELD graphName RETURN count(*)"))
                .hasMessageContaining("Not enough memory for this projection");
        assertThat(
                        real.value(
                                "CALL influence.graph.list() YIELD graphName AS name WHERE name <> 'g' CALL influence.graph.drop(name) YIELD graphName RETURN count(*) > 1"))
                .isEqualTo(true);
    }

    @Test
    void eightClientsGetRightAnswersAndLeaveTheMarksOfOneRun() throws Exception {
        String solve =
                "CALL influence.spread.stats('shared', {seedSetSize: 3, algorithm: 'DEGREE', monteCarloSimulations: 128}) YIELD totalSpread";
        String project = "CALL influence.graph.project('shared', {replace: true})";
        real.rows(project);
        Object right = real.value(solve);

        inParallel(8, client -> {
            Random random = new Random(client);
            for (int step = 0; step < 8; step++) {
                try {
                    switch (random.nextInt(5)) {
                        case 0 -> real.rows(project);
                        case 1 -> real.rows("CALL influence.graph.drop('shared', false)");
                        case 2 -> assertThat(real.value(solve)).isEqualTo(right);
                        default -> real.rows(write(client));
                    }
                } catch (TransientException retriable) {
                    assertThat(retriable).hasMessageContaining("lock");
                } catch (Neo4jException refused) {
                    assertThat(refused).hasMessageContaining("no projection named `shared`");
                }
            }
        });

        real.rows("CALL influence.graph.drop('shared', false)");
        assertMarksOfOneRun();
    }

    @Test
    void aKillDuringWritesLeavesTheOldMarksOrTheNew() throws Exception {
        real.rows(write(0));
        CompletableFuture<?> writing = CompletableFuture.runAsync(() -> IntStream.iterate(1, client -> (client + 1) % 8)
                .forEach(client -> real.rows(write(client).replace("writeLabel", "spreadProperty: 's', writeLabel"))));
        RealServer.await(() -> writing.isDone()
                || !real.rows("SHOW TRANSACTIONS YIELD statusDetails WHERE statusDetails STARTS WITH 'Writing'")
                        .isEmpty());

        real.server.close();

        assertThatThrownBy(writing::join).hasCauseInstanceOf(Neo4jException.class);
        real.start();
        project();
        assertMarksOfOneRun();
        assertThat(real.value("MATCH (n:Person) RETURN count(n.s)")).isIn(0L, 10_000L);
    }

    @Test
    void usersSeeOnlyTheirOwnGraphsAndReadersCannotWrite() {
        real.rows("CREATE USER other SET PASSWORD 'only-for-tests' CHANGE NOT REQUIRED");
        Object before = real.value(MARKS);
        try (Driver other = real.server.connect("other", "only-for-tests");
                Session theirs = other.session();
                Session reading = real.driver()
                        .session(SessionConfig.builder()
                                .withDefaultAccessMode(AccessMode.READ)
                                .build())) {
            assertThat(theirs.run("CALL influence.graph.list()").list()).isEmpty();
            assertThatThrownBy(() ->
                            theirs.run(call("spread", "'g'", "samples: 9")).list())
                    .hasMessageContaining("no projection named `g`");
            assertThatThrownBy(() -> reading.run(write(3)).list())
                    .hasMessageMatching("(?is).*(read|write).*(not allowed|access).*");
            assertThat(reading.run(call("spread", "'g'", "samples: 9")).list()).hasSize(1);
        }
        assertThat(real.value(MARKS)).isEqualTo(before);
    }

    @Test
    void aNewUserInheritsNothingWithAnOldName() {
        String create = "CREATE USER leaver SET PASSWORD 'only-for-tests' CHANGE NOT REQUIRED";
        real.rows(create);
        try (Driver leaver = real.server.connect("leaver", "only-for-tests")) {
            leaver.executableQuery("CALL influence.graph.project('left')").execute();
        }
        real.rows("RENAME USER leaver TO former");
        real.rows(create);

        try (Driver newcomer = real.server.connect("leaver", "only-for-tests")) {
            assertThat(newcomer.executableQuery("CALL influence.graph.list()")
                            .execute()
                            .records())
                    .isEmpty();
        }
        assertThat(real.value("CALL influence.admin.drop('left') YIELD username"))
                .isEqualTo("leaver");
    }

    @Test
    void noSolverReturnsOrMarksAStrangerWithADeletedNodesId() throws InterruptedException {
        Object id = real.value(
                "CREATE (hub:Star) FOREACH (i IN range(0, 29) | CREATE (hub)-[:POKED {at: i % 3}]->(:Star)) RETURN elementId(hub)");
        real.rows(
                "CALL influence.graph.project('stars', {relationshipTypes: 'POKED', timeProperty: 'at', snapshotDuration: 1})");
        real.rows("MATCH (hub:Star)-->() DETACH DELETE hub");
        RealServer.await(() -> {
            real.rows("UNWIND range(1, 300) AS i CREATE (:Star:Stranger)");
            return !real.rows("MATCH (n) WHERE elementId(n) = '" + id + "' RETURN n")
                    .isEmpty();
        });

        for (String solver : List.of("spread", "timeCritical", "cpsir", "future", "persistence")) {
            Record row = real.rows("CALL influence." + solver + ".write('stars', {" + SOLVERS.get(solver)
                            + "seedSetSize: 1, writeProperty: 'q', spreadProperty: 'r'})")
                    .get(0);
            assertThat(row.get("seeds").asList()).as(solver).isEmpty();
            assertThat(row.get("warnings").toString()).contains("Left out");
        }
        assertThat(real.rows("CALL influence.future.links.stream('stars', {predictor: 'RECENCY'})"))
                .isEmpty();
        assertThat(real.value("MATCH (n:Stranger) WHERE size(keys(n)) > 0 RETURN count(n)"))
                .isEqualTo(0L);
        real.rows("CALL influence.graph.drop('stars')");
    }

    private static void project() {
        real.rows("CALL influence.graph.project('g', {" + TIMED + "})");
    }

    private static String call(String solver, String graph, String keys) {
        return "CALL influence." + solver + ".stats(" + graph + ", {seedSetSize: 5, " + keys + "}) YIELD warnings";
    }

    /** Each client marks a number and a kind of nodes of its own. */
    private static String write(int client) {
        return "MATCH (p:Person) WHERE p.name % 8 = " + client
                + " WITH collect(p) AS mine CALL influence.spread.write('g', {seedSetSize: " + (20 + client)
                + ", candidates: mine, algorithm: 'DEGREE', propagationProbability: 0.01, writeProperty: 'p', writeLabel: 'Seed'}) YIELD nodesCleared RETURN nodesCleared";
    }

    private static void assertMarksOfOneRun() {
        List<?> marks = (List<?>) real.value(MARKS);
        long client = marks.size() - 20L;
        assertThat(client).isBetween(0L, 7L);
        assertThat(marks)
                .isEqualTo(LongStream.rangeClosed(1, marks.size())
                        .mapToObj(rank -> List.of(rank, true, true, client))
                        .toList());
    }

    private static void assertRefusedOrWarned(String query) {
        try {
            assertThat(real.rows(query).get(0).get("warnings").asList())
                    .as(query)
                    .isNotEmpty();
        } catch (Neo4jException refused) {
            assertThat(refused)
                    .as(query)
                    .hasMessageContaining("InfluenceException")
                    .hasMessageMatching("(?s).*(needs|would).*`\\w+`.*");
        }
    }

    /** As a refusal tells it. */
    private static String freeMemory() {
        String refusal = catchThrowable(
                        () -> real.rows(call("spread", "'g'", "algorithm: 'SCOL', samples: 2000000000")))
                .getMessage();
        return Pattern.compile("and (.*) of the budget")
                .matcher(refusal)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static void inParallel(int clients, IntConsumer client) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            for (Future<Object> done : threads.invokeAll(IntStream.range(0, clients)
                    .<Callable<Object>>mapToObj(number -> Executors.callable(() -> client.accept(number)))
                    .toList())) {
                done.get();
            }
        } finally {
            threads.shutdown();
        }
    }
}
