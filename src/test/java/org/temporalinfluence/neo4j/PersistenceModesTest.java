package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The modes that read, and their keys. Node a reaches most, but only b does so on days running. */
class PersistenceModesTest extends CypherTest {
    private static final String INLINE = "{timeProperty: 'at', snapshotDuration: 1}";

    @BeforeEach
    void project() {
        createMessages("a>w@0 a>x@0 a>y@0 a>z@0 a>w@2 a>x@2 a>y@2 a>z@2 b>c@3 c>d@3 b>c@4 b>d@4 b>c@5 c>e@5 e>w@6");
        rows("CALL influence.graph.project('g', " + INLINE + ")");
    }

    @Test
    void statsGivesEveryColumn() {
        Map<String, Object> stats = row("CALL influence.persistence.stats('g', {seedSetSize: 1, minSpread: 3})");

        assertThat(stats)
                .containsOnlyKeys(
                        "seeds",
                        "scores",
                        "totalSpread",
                        "standardError",
                        "nodeCount",
                        "computeMillis",
                        "warnings",
                        "configuration",
                        "persistence",
                        "upperBound",
                        "optimal",
                        "intervals",
                        "spreadBySnapshot",
                        "uncertainSnapshots",
                        "timeline",
                        "totalCost",
                        "targetMet")
                .containsAllEntriesOf(Map.of(
                        "scores",
                        List.of(3.0),
                        "totalSpread",
                        13.0 / 7,
                        "standardError",
                        0.0,
                        "nodeCount",
                        9L,
                        "persistence",
                        3L,
                        "intervals",
                        List.of(Map.of("from", 3L, "to", 6L, "snapshots", 3L)),
                        "spreadBySnapshot",
                        List.of(1.0, 1.0, 1.0, 3.0, 3.0, 3.0, 1.0),
                        "timeline",
                        "▁▁▁███▁",
                        "warnings",
                        List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    minSpread: 3                                                      | b
                    minSpread: 3, algorithm: 'exact'                                  | b
                    minSpread: 3, algorithm: 'LAZY_REPLACE', estimator: 'COMPRESSED'  | b
                    minSpread: 3, algorithm: 'REVERSE_GREEDY', estimator: 'COMPRESSED' | b
                    minSpread: 3, algorithm: 'TOP_INFLUENCE'                          | a
                    minSpread: 3, algorithm: 'DEGREE'                                 | a
                    minSpread: 3, MODEL: 'lt', Samples: 2.0                           | b
                    coverage: 0.5, window: 3                                          | a
                    coverage: 0.5, window: 3, algorithm: 'LAZY_REPLACE'               | a
                    coverage: 0.5, window: 3, algorithm: 'REVERSE_GREEDY'             | a
                    coverage: 1, coverageOf: 'ACTIVE_NODES'                           | b
                    minSpread: 3, minDuration: 1, excluded: 'Banned'                  | a
                    minSpread: 3, candidates: [elementId(c)]                          | c
                    minSpread: 3, requiredSeeds: [c]                                  | c
                    """)
    void streamFollowsItsKeys(String keys, String seed) {
        rows("MATCH (b {name: 'b'}) SET b:Banned");
        for (String graph : List.of("'g'", INLINE)) {
            assertThat(row("MATCH (c {name: 'c'}) CALL influence.persistence.stream(" + graph + ", {seedSetSize: 1, "
                            + keys + "}) YIELD node, rank RETURN node.name AS name, rank"))
                    .isEqualTo(Map.of("name", seed, "rank", 1L));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOCAL_SEARCH", "REVERSE_GREEDY", "RANDOM"})
    void theResolvedConfigurationRepeatsTheCall(String algorithm) {
        assertThat(row("""
                        CALL influence.persistence.stats('g', {seedSetSize: 2, minSpread: 3, concurrency: 999, algorithm: '%s'})
                        YIELD seeds AS first, configuration
                        CALL influence.persistence.stats('g', configuration) YIELD seeds
                        RETURN seeds = first AS same, configuration.window AS window, configuration.delta AS delta, configuration.concurrency AS cores
                        """.formatted(algorithm)))
                .isEqualTo(Map.of("same", true, "window", 2L, "delta", 1.0 / 9, "cores", (long)
                        Runtime.getRuntime().availableProcessors()));
    }

    @Test
    void reachNamesTheLikeliestInfluencer() {
        // b and c reach d equally often, and the lower id wins such a tie.
        String winnerOfTie = inOrderOfId("b", "c").get(0);
        assertThat(
                        column(
                                "MATCH (b {name: 'b'}) CALL influence.persistence.reach('g', {seeds: [b]}) YIELD node, probability, via RETURN [node.name, round(7 * probability, 6), via.name]"))
                .containsExactly(
                        Arrays.asList("b", 7.0, null),
                        List.of("c", 3.0, "b"),
                        List.of("d", 2.0, winnerOfTie),
                        List.of("e", 1.0, "c"));
    }

    @Test
    void estimateGrowsWithTheSamplesAndDrawsNone() {
        String call =
                "CALL influence.persistence.estimate('g', {seedSetSize: 1, minSpread: 3, samples: %d, writeProperty: 'p'})";
        Map<String, Object> small = row(call.formatted(1000));
        Map<String, Object> huge = row(call.formatted(2_000_000_000));

        assertThat((long) small.get("bytesMin")).isPositive().isLessThan((long) small.get("bytesMax"));
        assertThat((long) huge.get("bytesMin")).isGreaterThan(1L << 30);
        assertThat(huge.get("requiredMemory")).asString().matches("\\[.* GiB \\.\\.\\. .* GiB]");
    }

    @Test
    void zeroPersistenceSaysWhatCoverageWouldHold() {
        Map<String, Object> stats = row(
                "CALL influence.persistence.stats('g', {seedSetSize: 1, coverage: 0.9}) YIELD seeds, persistence, warnings RETURN seeds[0].name AS seed, persistence, warnings");

        assertThat(stats).containsEntry("seed", "b").containsEntry("persistence", 0L);
        assertWarnings(stats).singleElement().asString().contains("They would hold 0.33");
        assertThat(
                        value(
                                "CALL influence.persistence.stats('g', {seedSetSize: 1, coverage: 0.33}) YIELD persistence RETURN persistence"))
                .isEqualTo(3L);
    }

    @Test
    void thresholdsThatSayNothingAreWarnedOf() {
        assertWarnings(row("CALL influence.persistence.stats('g', {seedSetSize: 3, minSpread: 3})"))
                .singleElement()
                .asString()
                .contains("Any 3 seeds");
        assertWarnings(row("CALL influence.persistence.stats({}, {seedSetSize: 1, minSpread: 3})"))
                .singleElement()
                .asString()
                .contains("timeProperty");
    }

    @Test
    void moreSeedsThanNodesGivesAllOfThem() {
        rows("MATCH (n) DETACH DELETE n");
        createMessages("a>b b>c");
        List<Map<String, Object>> rows =
                rows("CALL influence.persistence.stream({}, {seedSetSize: 10, coverage: 1, minDuration: 1})");

        assertThat(rows).extracting(row -> row.get("node")).hasSize(3).doesNotHaveDuplicates();
        assertWarnings(rows.get(0)).anyMatch(warning -> warning.contains("only 3 nodes"));
    }

    @Test
    void aNeedlessSeedScoresZeroAndNeverLess() {
        rows("MATCH (n) DETACH DELETE n");
        createMessages("a>b a>c a>d x>y x>z");
        assertThat(
                        row(
                                "CALL influence.persistence.stats({}, {seedSetSize: 3, coverage: 1, minDuration: 1, propagationProbability: 1})"))
                .containsEntry("scores", List.of(1.0, 1.0, 0.0))
                .containsEntry("totalSpread", 7.0);
    }

    @Test
    void evaluateCountsASeedOnceAndNamesAnOutsider() {
        rows("MATCH (n) DETACH DELETE n");
        createMessages("a>b b>c");
        rows("MATCH (b {name: 'b'}) SET b:Pick CREATE (:Pick {name: 'outsider'})");
        String call =
                "MATCH (b {name: 'b'}), (o {name: 'outsider'}) CALL influence.persistence.evaluate({}, {seeds: %s, minSpread: 2, minDuration: 1, propagationProbability: 1}) YIELD totalSpread, warnings RETURN totalSpread, warnings";

        assertThat(row(call.formatted("[b]"))).containsEntry("totalSpread", 2.0);
        assertThat(row(call.formatted("[b, elementId(b)]"))).containsEntry("totalSpread", 2.0);
        assertThat(row(call.formatted("[]"))).containsEntry("totalSpread", 0.0);
        assertWarnings(row(call.formatted("'Pick'"))).singleElement().asString().contains("left out 1 of the 2");
        assertRefusal(call.formatted("[o]")).contains("name: 'outsider'", "not in the projection");
        assertRefusal(call.formatted("['b']")).contains("'b'", "not the element id");
    }

    @Test
    void probabilitiesComeFromAPropertyThatMustHoldThem() {
        rows("MATCH (n) DETACH DELETE n");
        rows("CREATE (a:Pick)-[:SENT {p: 1}]->(), (a)-[:SENT {p: 0.0}]->()");
        String call =
                "CALL influence.persistence.evaluate(%s, {seeds: 'Pick', minSpread: 2, probabilityProperty: 'p'}) YIELD totalSpread RETURN totalSpread";
        assertThat(value(call.formatted("{}"))).isEqualTo(2.0);
        assertRefusal(call.formatted("'g'")).contains("relationshipProperties");

        String id = (String) value("MATCH ()-[r {p: 1}]->() SET r.p = 1.5 RETURN elementId(r)");
        rows("CALL influence.graph.project('weighted', {relationshipProperties: 'p'})");
        assertRefusal(call.formatted("{}")).contains(id, "1.5");
        assertRefusal(call.formatted("'weighted'")).contains(id, "1.5");
        rows("MATCH ()-[r {p: 1.5}]->() REMOVE r.p");
        assertRefusal(call.formatted("{}")).contains(id, "missing");
    }

    @Test
    void thresholdWeightsPastOneNameTheirNode() {
        assertRefusal(
                        "CALL influence.persistence.stats({}, {seedSetSize: 1, minSpread: 2, model: 'LT', propagationProbability: 0.6})")
                .containsPattern("name: '[wd]'")
                .contains("sum to 1.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    stream   | seedSetSze: 3                                              | Did you mean `seedSetSize`?
                    stream   | seedSetSize: 3, coverage: 0.1, dormancy: 0.1               | `dormancy` is not a key
                    stream   | seedSetSize: 3, coverage: 0.1, concurrency: 0              | `concurrency` must be a whole number from 1
                    stream   | seedSetSize: 2.5, coverage: 0.1                            | but was 2.5
                    stream   | seedSetSize: '3', coverage: 0.1                            | but was '3'
                    stream   | seedSetSize: 3, SeedSetSize: 3                             | given twice
                    stream   | coverage: 0.1                                              | `seedSetSize` is required
                    stream   | seedSetSize: 3                                             | `coverage` is required
                    stream   | seedSetSize: 3, coverage: 3                                | 0.03 for 3%
                    stream   | seedSetSize: 3, coverage: 0.0 / 0.0                        | but was NaN
                    stream   | seedSetSize: 3, coverage: 0.1, minSpread: 2                | only one
                    stream   | seedSetSize: 3, coverage: 0.1, window: 1                   | at least `minDuration`
                    stream   | seedSetSize: 3, coverage: 0.1, algorithm: 'LAZY'           | Did you mean `LAZY_REPLACE`?
                    stream   | seedSetSize: 3, coverage: 0.1, propagationProbability: 2   | from 0 to 1
                    stream   | seedSetSize: 3, coverage: 0.1, timeLimit: -1               | positive Duration
                    stream   | seedSetSize: 3, coverage: 0.1, epsilon: 0                  | above 0
                    stream   | seedSetSize: 3, coverage: 0.1, candidates: [1]             | a list of nodes
                    stats    | seedSetSize: 3, coverage: 0.1, writeProperty: 'p'          | writes nothing
                    stats    | seedSetSize: 3, coverage: 0.1, seeds: []                   | requiredSeeds
                    stats    | seedSetSize: 3, coverage: 0.1, algorithm: 'DEGREE', effort: 2 | no effect
                    stats    | seedSetSize: 3, coverage: 0.1, model: 'LT', estimator: 'COMPRESSED' | only with the `model` 'IC'
                    stats    | seedSetSize: 3, coverage: 0.1, algorithm: 'EXACT', estimator: 'COMPRESSED' | overestimates
                    stats    | seedSetSize: 3, coverage: 0.1, probabilityProperty: 'p', propagationProbability: 1 | no effect
                    write    | seedSetSize: 3, coverage: 0.1                              | `writeProperty` is required
                    evaluate | seedSetSize: 3, coverage: 0.1, seeds: []                   | takes your own `seeds`
                    reach    | coverage: 0.1                                              | `seeds` is required
                    """)
    void badKeysFailBeforeTheGraphIsLookedAt(String mode, String keys, String message) {
        assertRefusal("CALL influence.persistence." + mode + "('no such graph', {" + keys + "})")
                .contains(message);
    }

    @Test
    void badGraphsAndSelectionsAreNamed() {
        String call =
                "MATCH (a {name: 'a'}), (b {name: 'b'}) CALL influence.persistence.stream(%s, {seedSetSize: 1, minSpread: 3%s}) YIELD node RETURN node";
        assertRefusal(call.formatted("'G'", "")).contains("Did you mean `g`?");
        assertRefusal(call.formatted("7", "")).contains("name or a map");
        assertRefusal(call.formatted("{replace: true}", "")).contains("inline");
        assertRefusal(call.formatted("'g'", ", requiredSeeds: [a, b]")).contains("holds 2 nodes");
        assertRefusal(call.formatted("'g'", ", requiredSeeds: [a], excluded: [a]"))
                .contains("Both", "name: 'a'");
        assertRefusal(call.formatted("'g'", ", candidates: 'Persn'")).contains("Did you mean `Person`?");
    }
}
