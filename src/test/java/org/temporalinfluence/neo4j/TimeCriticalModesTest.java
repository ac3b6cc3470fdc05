package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeCriticalModesTest extends CypherTest {
    private static final String TIMED = "{timeProperty: 'at', snapshotDuration: 1}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "meetingProbability: 5.0 / 6 | 2.666667",
                "meetingProbability: 'degree' | 2.666667",
                "delay: 'LOGIN', loginProbability: 0.5 | 1.5"
            })
    void knownSpreadsComeOut(String delay, double spread) {
        createMessages("a>b b>c c>d");

        for (String model : List.of("IC", "LT")) {
            assertThat(spreadOfA("{}", "deadline: 2, propagationProbability: 1, model: '" + model + "', " + delay))
                    .isCloseTo(spread, within(0.01 * spread));
        }
    }

    /** Of four snapshots, a→b is in one, a is active in two, and b in one. */
    @Test
    void observedProbabilitiesAreSharesOfTheSnapshots() {
        createMessages("a>b@0 a>b@0 c>a@1 c>d@3");

        assertThat(spreadOfA(TIMED, "deadline: 1, meetingProbability: 'OBSERVED'"))
                .isCloseTo(1.25, within(0.015));
        assertThat(spreadOfA(TIMED, "deadline: 1, delay: 'LOGIN'")).isCloseTo(0.75 + 0.5 * 0.25, within(0.015));
    }

    @Test
    void randomMeetingsDrawFromSevenValues() {
        rows("CREATE (hub:Pick) FOREACH (i IN range(1, 100) | CREATE (hub)-[:SENT]->())");

        assertThat(column("""
                        CALL influence.timeCritical.reach({}, {seeds: 'Pick', deadline: 1, meetingProbability: 'RANDOM', monteCarloSimulations: 5000})
                        YIELD probability, via WHERE via IS NOT NULL RETURN DISTINCT toInteger(round(10 * probability))
                        """)).containsExactlyInAnyOrder(2L, 3L, 4L, 5L, 6L, 7L, 8L);
    }

    @Test
    void propertiesAreLoadedInlineAndCheckedOnNamedProjections() {
        rows(
                "CREATE (a {name: 'a', online: 1})-[:SENT {meets: 1}]->({name: 'b', online: 0}), (a)-[:SENT {meets: 0}]->({name: 'c', online: 0.0})");
        rows("CALL influence.graph.project('g', {nodeProperties: 'online'})");

        assertThat(spreadOfA("{}", "deadline: 9, meetingProperty: 'meets'")).isEqualTo(2);
        assertThat(spreadOfA("{}", "deadline: 9, delay: 'LOGIN', loginProperty: 'online'"))
                .isEqualTo(1);
        assertThat(spreadOfA("'g'", "deadline: 9, delay: 'LOGIN', loginProperty: 'online'"))
                .isEqualTo(1);
        assertRefusal(stats("'g'", "deadline: 1, meetingProperty: 'meets'"))
                .contains("`meetingProperty`", "relationshipProperties");
        assertRefusal(stats("'g'", "deadline: 1, delay: 'LOGIN', loginProperty: 'onlin'"))
                .contains("`loginProperty`", "nodeProperties", "online");
        rows("MATCH (c {name: 'c'})<-[sent]-() REMOVE c.online SET sent.meets = 1.5");
        assertRefusal(stats("{}", "deadline: 1, meetingProperty: 'meets'")).contains("relationship", "1.5");
        assertRefusal(stats("{}", "deadline: 1, delay: 'LOGIN', loginProperty: 'online'"))
                .contains("`online`", "element id", "missing");
    }

    /** The long chain wins without a deadline, and the star with one. */
    @ParameterizedTest
    @ValueSource(
            strings = {"algorithm: 'RIS'", "algorithm: 'MIA_M'", "algorithm: 'CELF'", "algorithm: 'LDAG_M', model: 'LT'"
            })
    void theDeadlineDecides(String algorithm) {
        createMessages("a>b b>c c>d d>e s>x s>y");
        String call = "CALL influence.timeCritical.stats({}, {seedSetSize: 1, meetingProbability: 1, deadline: %d, "
                + algorithm + "}) YIELD seeds, spreadByStep RETURN seeds[0].name AS seed, spreadByStep";

        assertThat(row(call.formatted(1))).containsEntry("seed", "s").containsEntry("spreadByStep", List.of(1.0, 3.0));
        assertThat(row(call.formatted(5)))
                .containsEntry("seed", "a")
                .containsEntry("spreadByStep", List.of(1.0, 2.0, 3.0, 4.0, 5.0, 5.0));
    }

    @Test
    void miaTakesTheLongChainThoughTheDeadlineCutsIt() {
        createMessages("a>b b>c c>d d>e s>x s>y");

        assertThat(row(stats("{}", "meetingProbability: 1, deadline: 1, algorithm: 'MIA', pathThreshold: 0.1")
                        + " YIELD seeds, totalSpread RETURN seeds[0].name AS seed, totalSpread"))
                .containsEntry("seed", "a")
                .containsEntry("totalSpread", 2.0);
    }

    @Test
    void viaIsWhoeverGetsThereFirstMostOften() {
        rows("CREATE (:Pick {name: 'a'})-[:SENT {p: 0.5}]->(c {name: 'c'})<-[:SENT {p: 0.6}]-(:Pick {name: 'b'})");
        List<String> seeds = inOrderOfId("a", "b");

        assertThat(
                        column(
                                "CALL influence.timeCritical.reach({}, {seeds: 'Pick', deadline: 1, meetingProbability: 1, probabilityProperty: 'p'}) YIELD node, via RETURN node.name + coalesce(via.name, '')"))
                .containsExactly(seeds.get(0), seeds.get(1), "cb");
    }

    @Test
    void writeMarksAndAnEmptyWindowClears() {
        createMessages("a>b@1 a>c@1 b>d@1");
        String call =
                "CALL influence.timeCritical.%s({timeProperty: 'at', snapshotDuration: 1, from: %d}, {seedSetSize: 1, deadline: 1, meetingProbability: 'OBSERVED', writeProperty: 'p', spreadProperty: 'alone'})";

        assertThat(row(call.formatted("write", 1))).containsEntry("nodePropertiesWritten", 6L);
        assertThat(column("MATCH (n) RETURN [n.p, round(n.alone, 2)] ORDER BY n.name LIMIT 2"))
                .containsExactly(List.of(3.0, 3.0), Arrays.asList(null, 2.0));
        assertThat(row(call.formatted("write", 5)))
                .containsEntry("seeds", List.of())
                .containsEntry("spreadByStep", List.of(0.0, 0.0))
                .containsEntry("nodesCleared", 1L);
        assertThat((long) row(call.formatted("estimate", 1)).get("bytesMax"))
                .isGreaterThan((long) row(call.formatted("estimate", 5)).get("bytesMax"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            randomSeed: 1 | `deadline` is required
            deadline: -1 | from 0 to 100000, but was -1
            deadline: 10000000000 | from 0 to 100000
            deadline: 1001, algorithm: 'MIA_M' | at most 1000
            deadline: 1, meetingProbability: 1.1 | `meetingProbability` must be a number from 0 to 1
            deadline: 1, delay: 'LOGIN', loginProbability: 'DEGREE' | or one of 'OBSERVED', but
            deadline: 1, meetingProbability: 'OBSERVED' | needs times, but the projection has none
            deadline: 1, delay: 'LOGIN' | `loginProbability` is 'OBSERVED'
            deadline: 1, loginProbability: 0.5 | no effect with the `delay` 'MEETING'
            deadline: 1, meetingProbability: 1, meetingProperty: 'm' | no effect when there is a `meetingProperty`
            deadline: 1, pathThreshold: 0.1 | no effect with the `algorithm` 'RIS'
            deadline: 1, algorithm: 'MIA_C', epsilon: 0.1 | no effect with the `algorithm` 'MIA_C'
            deadline: 1, algorithm: 'MIA', samples: 9 | no effect with the `algorithm` 'MIA'
            deadline: 1, algorithm: 'MIA', model: 'LT' | 'MIA' does not fit the `model` 'LT'
            deadline: 1, algorithm: 'LDAG_M' | Those that do are 'RIS', 'MIA_M', 'MIA_C', 'CELF', 'DEGREE', 'RANDOM', 'MIA'.
            deadline: 1, algorithm: 'MIA_M', delay: 'LOGIN', loginProbability: 1 | Those that do are 'RIS', 'CELF', 'DEGREE', 'RANDOM', 'MIA'.
            deadline: 1, model: 'LT', propagationProbability: 0.6 | sum to 1.2
            """)
    void badInputIsNamed(String keys, String message) {
        createMessages("a>c b>c");

        assertRefusal(stats("{}", keys)).contains(message);
    }

    private static String stats(String graph, String keys) {
        return "CALL influence.timeCritical.stats(" + graph + ", {seedSetSize: 1, " + keys + "})";
    }

    private static double spreadOfA(String graph, String keys) {
        return (double) value("MATCH (a {name: 'a'}) CALL influence.timeCritical.evaluate(" + graph + ", {seeds: [a], "
                + keys + "}) YIELD totalSpread RETURN totalSpread");
    }
}
