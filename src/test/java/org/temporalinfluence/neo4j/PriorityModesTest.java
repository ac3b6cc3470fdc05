package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorityModesTest extends CypherTest {
    private static final String GROUP = "priorityNodes: 'Key', propagationProbability: 1, ";

    /** The hub reaches the most, and x reaches two of the three key nodes. */
    @BeforeEach
    void createGroup() {
        createMessages("hub>a hub>b hub>c hub>d x>k1 x>k2 k3>a");
        rows("MATCH (p) WHERE p.name STARTS WITH 'k' SET p:Key");
    }

    @Test
    void allSixModesAgree() {
        String keys = "({}, {" + GROUP + "priorityThreshold: 2, seedSetSize: 1";

        assertThat(column("CALL influence.priority.stream" + keys + "}) YIELD node RETURN node.name"))
                .containsExactly("x");
        assertThat(row("CALL influence.priority.write" + keys
                        + ", writeProperty: 'p', writeLabel: 'Seed', spreadProperty: 's'})"))
                .containsEntry("totalSpread", 3.0)
                .containsEntry("thresholdMet", true)
                .containsEntry("priorityLowerBound", 2.0)
                .containsEntry("warnings", List.of());
        assertThat(column("MATCH (n:Seed) RETURN [n.name, n.p, n.s]")).containsExactly(List.of("x", 3.0, 3.0));
        assertThat(row("CALL influence.priority.evaluate({}, {" + GROUP + "priorityThreshold: 2, seeds: 'Seed'})"))
                .containsEntry("prioritySpread", 2.0)
                .containsEntry("approximation", null);
        assertThat(column("CALL influence.priority.reach({}, {seeds: 'Seed'}) YIELD node RETURN node.name"))
                .containsExactlyInAnyOrder("x", "k1", "k2");
        assertThat((long) row("CALL influence.priority.estimate" + keys + "})").get("bytesMax"))
                .isPositive();
        assertThat(
                        value(
                                "CALL influence.priority.stats" + keys
                                        + "}) YIELD configuration CALL influence.priority.stats({}, configuration) YIELD seeds RETURN seeds[0].name"))
                .isEqualTo("x");
    }

    @Test
    void aThresholdOutOfReachGivesTheClosestSeedsAndAWarning() {
        Map<String, Object> row = row(stats("priorityThreshold: 3, seedSetSize: 1"));

        assertThat(row)
                .containsEntry("thresholdMet", false)
                .containsEntry("prioritySpread", 2.0)
                .containsEntry("approximation", null);
        assertWarnings(row).singleElement().asString().contains("`priorityThreshold` of 3", "2.00");
        assertWarnings(row("CALL influence.priority.simulate({}, {" + GROUP + "priorityThreshold: 3, seedSetSize: 1})"))
                .singleElement()
                .asString()
                .contains("20 of 20 worlds");
    }

    @Test
    void aLabelMeansItsProjectedNodesAndAListMustBeProjected() {
        rows("CREATE (:Key {name: 'outsider'})");

        assertWarnings(row(stats("priorityThreshold: 1, seedSetSize: 1")))
                .singleElement()
                .asString()
                .contains("`priorityNodes`", "1 of the 4");
        assertRefusal(
                        "MATCH (k:Key) WITH collect(k) AS group CALL influence.priority.stats({}, {priorityNodes: group, priorityThreshold: 1, seedSetSize: 1}) YIELD seeds RETURN seeds")
                .contains("`priorityNodes`", "not in the projection");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stats | priorityNodes: [], priorityThreshold: 0 | `priorityNodes` holds no node",
                "next | priorityNodes: [], priorityThreshold: 0 | `priorityNodes` holds no node",
                "stats | priorityThreshold: 1 | `priorityNodes` is required",
                "stats | priorityNodes: 'Key' | `priorityThreshold` is required",
                "simulate | priorityNodes: 'Key', priorityThreshold: 4 | holds only 3",
                "stats | priorityNodes: 'Key', priorityThreshold: 0.5 | a whole number",
                "stats | priorityNodes: 'Kye', priorityThreshold: 1 | Key",
                "stats | priorityNodes: 'Key', priorityThreshold: 1, gamma: 0.2 | 'BALANCED'",
                "stats | priorityNodes: 'Key', priorityThreshold: 1, algorithm: 'SAR', gamma: -1 | from 0 to 1",
                "stats | priorityNodes: 'Key', priorityThreshold: 1, activated: [] | only in `next`",
                "next | priorityNodes: 'Key', priorityThreshold: 1, algorithm: 'SAR' | adaptive policy",
                "next | priorityNodes: 'Key', priorityThreshold: 1, requiredSeeds: 'Key' | used so far",
                "simulate | priorityNodes: 'Key', priorityThreshold: 1, realizations: 0 | `realizations`"
            })
    void badInputNamesItsCause(String mode, String keys, String message) {
        assertRefusal("CALL influence.priority." + mode + "({}, {seedSetSize: 1, " + keys + "})")
                .contains(message);
    }

    @Test
    void aWindowWithoutArcsIsANormalResult() {
        String call = "CALL influence.priority.%s({timeProperty: 'at', snapshotDuration: 1, from: 5, to: 9}, {" + GROUP
                + "priorityThreshold: 2, seedSetSize: 1})";
        rows("MATCH ()-[sent]->() SET sent.at = 0");

        assertThat(row(call.formatted("stats")))
                .containsEntry("seeds", List.of())
                .containsEntry("thresholdMet", false);
        assertThat(rows(call.formatted("next"))).isEmpty();
        assertWarnings(row(call.formatted("simulate"))).anyMatch(warning -> warning.contains("no arcs"));
    }

    @Test
    void nextPicksForSpreadUntilTheBudgetIsTightAndSkipsDeletedNodes() {
        rows("CALL influence.graph.project('g')");
        String call = "CALL influence.priority.next('g', {" + GROUP
                + "priorityThreshold: 1, seedSetSize: %d}) YIELD node, reason, expectedGain, seedsLeft, priorityLeft RETURN [node.name, reason, expectedGain, seedsLeft, priorityLeft]";

        assertThat(value(call.formatted(2))).isEqualTo(List.of("hub", "SPREAD", 5.0, 2L, 1L));
        assertThat(value(call.formatted(1))).isEqualTo(List.of("k3", "PRIORITY", 2.0, 1L, 1L));
        rows("MATCH (hub {name: 'hub'}) DETACH DELETE hub");
        assertThat(value(call.formatted(2))).isEqualTo(List.of("x", "SPREAD", 3.0, 2L, 1L));
    }

    @Test
    void aSeedThatLeftTheProjectionStillCountsAgainstTheBudget() {
        rows("CREATE (:Used)");
        String call =
                "CALL influence.priority.next({}, {" + GROUP + "priorityThreshold: 0, seeds: 'Used', seedSetSize: %d})";

        assertThat(row(call.formatted(2))).containsEntry("seedsLeft", 1L);
        assertThat(rows(call.formatted(1))).isEmpty();
    }

    private static String stats(String keys) {
        return "CALL influence.priority.stats({}, {" + GROUP + keys + "})";
    }
}
