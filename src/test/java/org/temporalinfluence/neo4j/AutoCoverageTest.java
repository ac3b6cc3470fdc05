package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.reference.RandomCases;

/** {@code coverage: 'AUTO'}. */
class AutoCoverageTest extends CypherTest {
    private static final String ROUNDS = "{timeProperty: 'at', snapshotDuration: 1}";
    private static final String DAYS = "{relationshipTypes: 'MESSAGED', timeProperty: 'at'}";

    @Test
    void everyAlgorithmGetsOneCoverageOnTheSample() throws IOException {
        Sample.loadMessages();

        assertThat(Stream.of(
                                "concurrency: 1",
                                "effort: 0.1, epsilon: 0.05",
                                "algorithm: 'DEGREE'",
                                "algorithm: 'RANDOM', monteCarloSimulations: 128",
                                "algorithm: 'TOP_INFLUENCE', samples: 100, estimator: 'COMPRESSED'")
                        .map(keys -> coverageOf(stats(DAYS, "seedSetSize: 5, " + keys))))
                .containsOnly(0.092);
    }

    @Test
    void learnedProbabilitiesGetTheirOwnCoverage() throws IOException {
        Sample.loadMessages();
        Sample.loadPurchases();
        String shop = "{timeProperty: 'at', actions: {relationshipTypes: 'ADOPTED', timeProperty: 'at'}}";

        assertThat(coverageOf(stats(shop, "seedSetSize: 5, algorithm: 'DEGREE', propagationProbability: 'LEARNED'")))
                .isStrictlyBetween(5.0 / 90, 0.08);
    }

    /** Of 10 nodes, a reaches 5 and b reaches 3 in both rounds. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            seedSetSize: 1                                                    | 0.5
            seedSetSize: 2                                                    | 0.8
            seedSetSize: 1, excluded: 'A'                                     | 0.3
            seedSetSize: 1, candidates: 'B'                                   | 0.3
            seedSetSize: 1, requiredSeeds: 'B'                                | 0.3
            seedSetSize: 1, costProperty: 'fee'                               | 0.5
            budget: 2                                                         | 0.8
            budget: 4, costProperty: 'fee'                                    | 0.3
            budget: 9, costProperty: 'fee', seedSetSize: 1                    | 0.5
            seedSetSize: 1, valueProperty: 'worth', defaultValue: 1           | 0.65
            seedSetSize: 1, coverageOf: 'ACTIVE_NODES'                        | 0.62
            seedSetSize: 1, probabilityProperty: 'p'                          | 0.4
            seedSetSize: 1, probabilityProperty: 'p', model: 'LT'             | 0.4
            seedSetSize: 1, minDuration: 3                                    | 0.1
            seedSetSize: 1, minDuration: 2, window: 3                         | 0.5
            """)
    void itHeedsTheLimitsAndTheModel(String keys, double coverage) {
        createMessages("a>s@0 a>t@0 a>u@0 a>v@0 b>w@0 b>x@0 a>s@1 a>t@1 a>u@1 a>v@1 b>w@1 b>x@1 y>z@2");
        rows("MATCH (a {name: 'a'}), (b {name: 'b'}) SET a:A, b:B, b.worth = 11");
        rows("MATCH (n) SET n.fee = CASE n.name WHEN 'b' THEN 4 ELSE 5 END");
        rows("MATCH ()-[r]->(n) SET r.p = CASE n.name WHEN 'v' THEN 0 ELSE 1 END");

        Map<String, Object> stats = stats(ROUNDS, keys);

        assertThat(coverageOf(stats)).isEqualTo(coverage);
        assertThat((long) stats.get("persistence")).isPositive();
    }

    @Test
    void aNodeThatLastsSetsItWhereTheMostInfluentialActsInBursts() {
        createMessages("a>w@0 a>x@0 a>y@0 a>z@0 a>w@2 a>x@2 a>y@2 a>z@2 b>c@3 b>d@3 b>c@4 b>d@4");

        for (String limit : List.of("seedSetSize: 1", "budget: 1")) {
            Map<String, Object> stats = stats(ROUNDS, limit);

            assertThat(coverageOf(stats)).isEqualTo(0.37);
            assertThat(stats).containsEntry("timeline", "▁▁▁██");
        }
    }

    @Test
    void aMedianThatIsHeldThroughoutGivesWayToAHigherLevel() {
        createMessages("a>b@0 a>b@1 a>b@2 a>b@3 a>b@4 a>c@4 a>d@4 a>b@5 a>c@5 a>d@5");

        assertThat(stats(ROUNDS, "seedSetSize: 1")).containsEntry("timeline", "▁▁▁▁██");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void onRandomNetworksItIsHeldInSomeSnapshotsAndItsNumberGivesTheSameRow(int seed) {
        Random random = new Random(seed);
        StringJoiner messages = new StringJoiner(" ");
        for (int round = 0; round < 12; round++) {
            // The last rounds are all but silent, so no worthwhile coverage can be held in them.
            for (int count = round < 9 ? 20 + random.nextInt(40) : round % 2; count > 0; count--) {
                messages.add("n" + random.nextInt(15) + ">m" + random.nextInt(25) + "@" + round);
            }
        }
        createMessages(messages.toString());
        rows("MATCH (n) SET n.fee = 1 + toInteger(right(n.name, 1)) % 3, n.worth = size(n.name)");
        String keys = RandomCases.oneOf(
                        random,
                        List.of(
                                "seedSetSize: 3",
                                "budget: 5, costProperty: 'fee'",
                                "budget: 3, valueProperty: 'worth'"))
                + RandomCases.oneOf(random, List.of("", ", model: 'LT'", ", propagationProbability: 0.3"))
                + RandomCases.oneOf(random, List.of("", ", window: 3", ", minDuration: 3"))
                + ", effort: 0.1, randomSeed: " + seed;

        Map<String, Object> auto = stats(ROUNDS, keys);
        Map<String, Object> again = TestDatabase.rows(
                        "CALL influence.persistence.stats(" + ROUNDS + ", $keys)",
                        Map.of("keys", auto.get("configuration")))
                .get(0);

        List<?> spreads = (List<?>) auto.get("spreadBySnapshot");
        double ofAll = (double) value("MATCH (n) RETURN 1.0 * sum(" + (keys.contains("worth") ? "n.worth" : "1") + ")");
        assertThat((long) auto.get("persistence")).as(keys).isBetween(2L, 11L);
        assertThat(coverageOf(auto) * ofAll).as("the seeds alone").isGreaterThan((double) spreads.get(10));
        assertThat(untimed(again)).isEqualTo(untimed(auto));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            from: 9 | seedSetSize: 1                                       | has no arcs
            from: 1 | seedSetSize: 1                                       | need 2 snapshots
            from: 0 | budget: 0.5                                          | buys no one
            from: 0 | seedSetSize: 1, valueProperty: 'worth'               | worth 0
            from: 0 | seedSetSize: 1, candidates: []                       | only 0 nodes
            from: 0 | seedSetSize: 1, propagationProbability: 0            | a seed counts itself
            from: 0 | seedSetSize: 9                                       | only 3 nodes
            from: 0 | seedSetSize: 1, candidates: 'Last', coverageOf: 'ACTIVE_NODES' | never active
            """)
    void whereNothingCanBeHeldTheCallWarnsAsItWouldForTheNumber(String window, String keys, String warning) {
        createMessages("a>b@0 a>c@1");
        rows("MATCH (n) SET n.worth = 0 WITH n WHERE n.name = 'c' SET n:Last");
        String graph = "{timeProperty: 'at', snapshotDuration: 1, " + window + "}";

        Map<String, Object> auto = stats(graph, keys);
        String withNumber = "(" + graph + ", {coverage: " + coverageOf(auto) + ", " + keys + "})";

        assertWarnings(auto).anyMatch(text -> text.contains(warning));
        assertThat(untimed(auto)).isEqualTo(untimed(row("CALL influence.persistence.stats" + withNumber)));
        assertThat((long) value("CALL influence.persistence.estimate(" + graph + ", {coverage: 'AUTO', " + keys
                        + "}) YIELD bytesMax"))
                .isGreaterThanOrEqualTo(
                        (long) value("CALL influence.persistence.estimate" + withNumber + " YIELD bytesMax"));
    }

    @Test
    void aTimeLimitThatRunsOutInThePilotIsReported() {
        createMessages("a>b@0 a>b@1 c>b@1");

        assertWarnings(stats(ROUNDS, "seedSetSize: 1, algorithm: 'DEGREE', timeLimit: 1e-9"))
                .filteredOn(warning -> warning.contains("`timeLimit`"))
                .hasSize(1);
    }

    @Test
    void theOtherModesTakeItInAnyLetterCase() {
        createMessages("a>b@0 a>b@1 c>d@1");
        String call = "CALL influence.persistence.%s(" + ROUNDS + ", {COVERAGE: 'auto', %s})";

        assertThat(row(call.formatted("stream", "seedSetSize: 1"))).containsEntry("score", 2.0);
        assertThat(row(call.formatted("write", "seedSetSize: 1, writeProperty: 'p', spreadProperty: 'alone'")))
                .extractingByKey("configuration", InstanceOfAssertFactories.MAP)
                .containsEntry("coverage", 0.5);
        assertThat(value("MATCH (n {name: 'a'}) RETURN [n.p, n.alone]")).isEqualTo(List.of(2.0, 2.0));
        assertThat(rows(call.formatted("reach", "seeds: 'Person'"))).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            evaluate | coverage: 'AUTO', seeds: []                            | would make them all look alike
            stats    | coverage: 'AUTO', targetPersistence: 2                 | does not go with a `targetPersistence`
            stats    | coverage: 'AUTO', targetPersistence: 2, seedSetSize: 1 | does not go with a `targetPersistence`
            stats    | coverage: 'AUTO'                                       | `seedSetSize` is required
            stats    | coverage: 'AUTO', seedSetSize: 1, minSpread: 2         | only one
            stats    | coverage: 'AUTOMATIC', seedSetSize: 1                  | or 'AUTO'
            stats    | seedSetSize: 1                                         | 'AUTO' picks one
            """)
    void refusals(String mode, String keys, String reason) {
        assertRefusal("CALL influence.persistence." + mode + "({}, {" + keys + "})")
                .contains(reason);
    }

    private static Map<String, Object> stats(String graph, String keys) {
        return row("CALL influence.persistence.stats(" + graph + ", {coverage: 'AUTO', " + keys + "})");
    }

    private static double coverageOf(Map<String, Object> stats) {
        return (double) ((Map<?, ?>) stats.get("configuration")).get("coverage");
    }

    private static Map<String, Object> untimed(Map<String, Object> stats) {
        Map<String, Object> others = new HashMap<>(stats);
        others.remove("computeMillis");
        return others;
    }
}
