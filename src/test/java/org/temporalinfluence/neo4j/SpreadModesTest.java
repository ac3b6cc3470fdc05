package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadModesTest extends CypherTest {
    @ParameterizedTest
    @ValueSource(strings = {"RIS", "SCOL", "CELF", "DEGREE_DISCOUNT", "DEGREE", "IMM", "NC_VOTE_RANK", "STATIC_CELF"})
    void aNeedlessSeedScoresZeroAndNeverLess(String algorithm) {
        createMessages("a>b a>c a>d x>y x>z");
        assertThat(column("CALL influence.spread.stream({}, {seedSetSize: 3, propagationProbability: 1, algorithm: '"
                        + algorithm + "'}) YIELD score RETURN score"))
                .containsExactly(4.0, 3.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({"a>b b>c c>d, IC, 1.875", "a>b a>c b>d c>d, IC, 2.4375", "a>b a>c b>d c>d, LT, 2.5"})
    void knownSpreadsComeOut(String messages, String model, double spread) {
        createMessages(messages);
        Map<String, Object> stats =
                row("CALL influence.spread.stats({}, {seedSetSize: 1, propagationProbability: 0.5, model: '" + model
                        + "'})");

        assertThat((double) stats.get("totalSpread")).isCloseTo(spread, within(0.01 * spread));
        assertThat((double) stats.get("approximation")).isBetween(0.62, 1.0);
    }

    @Test
    void trivalencyDrawsFromItsThreeValues() {
        rows("CREATE (hub:Pick) FOREACH (i IN range(1, 60) | CREATE (hub)-[:SENT]->())");
        assertThat(column("""
                        CALL influence.spread.reach({}, {seeds: 'Pick', propagationProbability: 'trivalency'})
                        YIELD probability, via WHERE via IS NOT NULL RETURN DISTINCT round(log10(probability))
                        """)).containsExactlyInAnyOrder(-1.0, -2.0, -3.0);
    }

    @Test
    void moreSeedsThanNodesGivesAllOfThem() {
        createMessages("a>b b>c");
        Map<String, Object> stats = row("CALL influence.spread.stats({}, {seedSetSize: 10})");

        assertThat(stats).containsEntry("scores", List.of(3.0, 0.0, 0.0)).containsEntry("approximation", 1.0);
        assertWarnings(stats).singleElement().asString().contains("only 3 nodes");
    }

    @Test
    void evaluateAndReachWorkOnTheUnionWithLoneNodes() {
        createMessages("b>c@1 a>b@2");
        rows("CREATE (:Person {name: 'lone'})");
        rows("CALL influence.graph.project('g', {nodeLabels: 'Person', timeProperty: 'at', snapshotDuration: 1})");
        String match = "MATCH (a {name: 'a'}), (b {name: 'b'}), (lone {name: 'lone'}) ";

        assertThat(
                        row(
                                match
                                        + "CALL influence.spread.evaluate('g', {seeds: [b, b, lone, a]}) YIELD scores, approximation RETURN *"))
                .containsEntry("scores", List.of(2.0, 1.0, 1.0))
                .containsEntry("approximation", null);
        Map<String, List<Object>> rowOf = Map.of("b", List.of("b", 1.0, "a"), "c", List.of("c", 1.0, "b"));
        List<String> tied = inOrderOfId("b", "c");
        assertThat(
                        column(
                                match
                                        + "CALL influence.spread.reach('g', {seeds: [a]}) YIELD node, probability, via RETURN [node.name, probability, via.name]"))
                .containsExactly(Arrays.asList("a", 1.0, null), rowOf.get(tied.get(0)), rowOf.get(tied.get(1)));
    }

    @Test
    void writeMarksAndAnEmptyWindowClears() {
        createMessages("a>b@1 b>c@1");
        String call =
                "CALL influence.spread.%s({timeProperty: 'at', snapshotDuration: 1, from: %d}, {seedSetSize: 1, writeProperty: 'p', spreadProperty: 'alone'})";

        assertThat(row(call.formatted("write", 0))).containsEntry("nodePropertiesWritten", 5L);
        assertThat(column("MATCH (n) RETURN [n.p, n.alone] ORDER BY n.name"))
                .containsExactly(List.of(3.0, 3.0), Arrays.asList(null, 2.0), Arrays.asList(null, 1.0));
        assertThat(row(call.formatted("write", 5)))
                .containsEntry("seeds", List.of())
                .containsEntry("nodesCleared", 1L);
        assertThat((long) row(call.formatted("estimate", 0)).get("bytesMax"))
                .isGreaterThan((long) row(call.formatted("estimate", 5)).get("bytesMax"));
    }

    @Test
    void keysOfOtherSolversAndAlgorithmsAreRefused() {
        assertRefusal("CALL influence.spread.stream({}, {seedSetSize: 1, dormancy: 0.1})")
                .contains("`dormancy` is not a key of influence.spread");
        assertRefusal("CALL influence.spread.stream({}, {seedSetSize: 1, algorithm: 'SCOL', epsilon: 0.1})")
                .contains("no effect", "SCOL");
        assertRefusal("CALL influence.spread.stream({}, {seedSetSize: 1, algorithm: 'DEGREE', samples: 9})")
                .contains("no effect", "DEGREE");
        assertThat(
                        value(
                                "CALL influence.spread.stats({}, {seedSetSize: 1, algorithm: 'SCOL'}) YIELD configuration RETURN configuration.samples"))
                .isEqualTo(200L);
    }

    @ParameterizedTest
    @CsvSource({
        "IMM, epsilon, 0.1, samples: 9",
        "STATIC_CELF, samples, 200, epsilon: 0.1",
        "NC_VOTE_RANK, epsilon, , epsilon: 0.1",
        "NC_VOTE_RANK, samples, , samples: 9"
    })
    void aBaselineHasItsOwnDefaultsInSpreadAndFuture(String algorithm, String key, Double fallback, String ignored) {
        createMessages("a>b@1 a>c@1 a>b@2 a>c@2 a>b@3 a>c@3");
        for (String solver : List.of("spread", "future")) {
            String call = "CALL influence." + solver
                    + ".stats({timeProperty: 'at', snapshotDuration: 1}, {seedSetSize: 1, algorithm: '" + algorithm
                    + "'%s}) YIELD seeds, configuration RETURN seeds[0].name AS seed, toFloat(configuration." + key
                    + ") AS fallback";

            assertThat(row(call.formatted(""))).containsEntry("seed", "a").containsEntry("fallback", fallback);
            assertRefusal(call.formatted(", " + ignored)).contains("no effect", algorithm);
        }
    }
}
