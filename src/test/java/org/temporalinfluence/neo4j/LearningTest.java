package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.QueryExecutionException;

/** {@code 'LEARNED'} in the solvers, and {@code influence.learn}. The hub has the most contacts, but only ann persuades. */
class LearningTest extends CypherTest {
    private static final String KEYS =
            "{timeProperty: 'at', snapshotDuration: 100, actions: {relationshipTypes: 'BOUGHT', timeProperty: 'at', step: 1}}";
    private static final String LEARNED = "propagationProbability: 'LEARNED'";

    /** Every 4 days ann buys an item, b follows her after 1 day, and every other time c after 3. No one follows the hub. */
    @BeforeEach
    void createShop() {
        for (int time : new int[] {0, 100, 200, 300}) {
            createMessages("ann>b@_ ann>c@_ hub>w@_ hub>x@_ hub>y@_ hub>z@_".replace("_", "" + time));
        }
        rows("""
                MATCH (ann {name: 'ann'}), (b {name: 'b'}), (c {name: 'c'}), (hub {name: 'hub'})
                UNWIND range(0, 99) AS number
                CREATE (item:Item), (ann)-[:BOUGHT {at: 4 * number}]->(item), (b)-[:BOUGHT {at: 4 * number + 1}]->(item),
                  (hub)-[:BOUGHT {at: 4 * number}]->(item)
                WITH c, item, number WHERE number % 2 = 0 CREATE (c)-[:BOUGHT {at: 4 * number + 3}]->(item)
                """);
        rows("CALL influence.graph.project('g', " + KEYS + ")");
    }

    @Test
    void streamListsEachArcWithItsEvidenceMostLikelyFirst() {
        List<Map<String, Object>> arcs = rows(
                "CALL influence.learn.stream('g') YIELD source, target, probability, tries, meanDelay RETURN source.name + '>' + target.name AS arc, probability, tries, meanDelay");

        assertThat(arcs).hasSize(6).allSatisfy(arc -> assertThat(arc).containsEntry("tries", 100L));
        assertThat(arcs.subList(0, 2)).map(arc -> arc.get("arc")).containsExactly("ann>b", "ann>c");
        assertThat((double) arcs.get(0).get("probability")).isGreaterThan(0.93);
        assertThat((double) arcs.get(0).get("meanDelay")).isCloseTo(1, within(0.1));
        assertThat((double) arcs.get(1).get("probability")).isCloseTo(0.5, within(0.06));
        assertThat((double) arcs.get(1).get("meanDelay")).isCloseTo(3, within(0.3));
        assertThat((double) arcs.get(2).get("probability")).isLessThan(0.02);
        assertThat(rows("CALL influence.learn.stream('g', {topN: 2})")).hasSize(2);
    }

    @Test
    void statsCountsTheLogAndValidatesThreeRules() {
        Map<String, Object> fit = row("CALL influence.learn.stats('g')");

        assertThat(fit)
                .containsEntry("itemCount", 100L)
                .containsEntry("adoptionCount", 350L)
                .containsEntry("explainedAdoptions", 150L);
        assertThat((double) fit.get("meanProbability")).isCloseTo(0.25, within(0.02));
        assertThat((String) fit.get("caveat")).contains("shared taste");
        assertWarnings(fit).isEmpty();
        assertThat(value("""
                CALL influence.learn.stats('g') YIELD validation AS v
                RETURN [v.learned.averagePrecision, round(v.learned.predictedFollowers), v.learned.trueFollowers,
                  round(v.weightedCascade.averagePrecision, 2), v.weightedCascade.predictedFollowers, round(v.bestConstant.probability, 1) > 0]
                """).toString()).isEqualTo("[1.0, 30.0, 30, 0.47, 120.0, true]");
    }

    @Test
    void aFitIsTheSameInEveryKindOfProjectionAndCall() {
        rows("""
                MATCH (a)-[r:SENT]->(b)
                RETURN influence.graph.project('rows', a, b, {time: r.at},
                  {snapshotDuration: 100, actions: {relationshipTypes: 'BOUGHT', timeProperty: 'at', step: 1}})
                """);
        rows(
                "CALL influence.graph.list('g') YIELD configuration AS keys CALL influence.graph.project('again', keys) YIELD graphName RETURN graphName");
        String stream = "CALL influence.learn.stream(%s, {concurrency: %d, randomSeed: %2$d})";
        List<Map<String, Object>> named = rows(stream.formatted("'g'", 1));

        for (String graph : List.of(KEYS, "'rows'", "'again'")) {
            assertThat(rows(stream.formatted(graph, 2))).as(graph).isEqualTo(named);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spread       | model: 'IC'
            timeCritical | deadline: 200, meetingProbability: 'LEARNED'
            priority     | priorityNodes: 'Person', priorityThreshold: 1
            persistence  | minSpread: 2
            future       | predictor: 'RECENCY'
            """)
    void everySolverSeedsWhoPersuadesInEveryMode(String solver, String own) {
        String call = "CALL influence." + solver + ".%s('g', {" + own + ", " + LEARNED + ", %s}) ";
        String given = "MATCH (n {name: 'ann'}) " + call;

        assertThat(value(call.formatted("stream", "seedSetSize: 1") + "YIELD node RETURN node.name"))
                .isEqualTo("ann");
        assertThat(value(call.formatted("write", "budget: 1, writeProperty: 'p'") + "YIELD seeds RETURN seeds[0].name"))
                .isEqualTo("ann");
        assertThat((double) value(given.formatted("evaluate", "seeds: [n]") + "YIELD totalSpread RETURN totalSpread"))
                .isCloseTo(2.45, within(0.2));
        assertThat(column(given.formatted("reach", "seeds: [n]") + "YIELD node RETURN node.name"))
                .startsWith("ann", "b", "c");
        assertThat((long) row(call.formatted("estimate", "seedSetSize: 1")).get("bytesMax"))
                .isPositive();
        assertThat(value(call.formatted("stats", "seedSetSize: 1")
                        + "YIELD configuration RETURN configuration.propagationProbability"))
                .isEqualTo("LEARNED");
    }

    @Test
    void learnedDelaysCountRealSteps() {
        String byFirstStep =
                "MATCH (n {name: 'ann'}) CALL influence.timeCritical.evaluate('g', {seeds: [n], deadline: 1, meetingProbability: 'learned', propagationProbability: 1}) YIELD totalSpread RETURN totalSpread";

        assertThat((double) value(byFirstStep)).isCloseTo(2 + 1 / 3.0, within(0.1));
    }

    /** Neither's next contacts can be named, so all that is known of them is who writes. */
    @Test
    void strangersInTheForecastFollowWhomEarlierStrangersFollowed() {
        rows("""
                UNWIND ['fay', 'gus'] AS name CREATE (writer:Person {name: name})
                WITH writer UNWIND range(0, 79) AS number CREATE (writer)-[:CALLED {at: number}]->(:Person)
                """);
        rows("""
                MATCH (fay {name: 'fay'}), (gus {name: 'gus'}) UNWIND range(1, 20) AS number
                CREATE (item:Item), (fay)-[:JOINED {at: 80}]->(item), (gus)-[:JOINED {at: 80}]->(item)
                WITH fay, item MATCH (fay)-[:CALLED]->(stranger) CREATE (stranger)-[:JOINED {at: 81}]->(item)
                """);

        List<Object> spreads = column("""
                MATCH (writer) WHERE writer.name IN ['fay', 'gus']
                CALL influence.future.evaluate(
                  {relationshipTypes: 'CALLED', timeProperty: 'at', snapshotDuration: 10, actions: {relationshipTypes: 'JOINED', timeProperty: 'at', step: 1}},
                  {seeds: [writer], propagationProbability: 'LEARNED'})
                YIELD totalSpread RETURN totalSpread ORDER BY writer.name
                """);

        assertThat((double) spreads.get(0)).isBetween(5.0, 11.5);
        assertThat((double) spreads.get(1)).isBetween(1.0, 1.5);
    }

    @Test
    void adoptionsFromBeforeTheContactsAreWarnedOf() {
        String stats = "CALL influence.learn.stats({from: 200, " + KEYS.substring(1) + ")";

        assertWarnings(row(stats))
                .anyMatch(warning -> warning.contains("175 of the 350") && warning.contains("`from` in `actions`"));
        assertWarnings(row(stats.replace("step: 1", "step: 1, from: 200"))).isEmpty();
    }

    @Test
    void aStepFarBelowEveryDelayStillGivesTheProbabilities() {
        assertThat((double) row("CALL influence.learn.stats(" + KEYS.replace("step: 1", "step: 1e-300") + ")")
                        .get("meanProbability"))
                .isCloseTo(0.25, within(0.02));
    }

    @Test
    void timesOfTwoKindsNameBothWaysOut() {
        for (String keys :
                List.of(KEYS.replace("snapshotDuration: 100, ", ""), KEYS.replace("step: 1", "step: 'P1D'"))) {
            assertRefusal("CALL influence.learn.stats(" + keys + ")")
                    .contains("cannot be compared", "`snapshotDuration`", "`step`");
        }
    }

    @Test
    void forecastsAreNeverWrittenAmongTheAdoptions() {
        assertRefusal("CALL influence.future.links.write('g', {topN: 1, writeRelationshipType: 'BOUGHT'})")
                .contains("`BOUGHT`", "Choose another type");
    }

    @Test
    void anIndexOnTheContactsChangesNothing() {
        rows("CREATE INDEX FOR ()-[r:SENT]-() ON (r.at)");
        rows("CALL db.awaitIndexes()");
        String stream = "CALL influence.learn.stream({relationshipTypes: 'SENT', from: 100, useIndex: %s, "
                + KEYS.substring(1) + ")";

        assertThat(rows(stream.formatted(true))).hasSize(6).isEqualTo(rows(stream.formatted(false)));
    }

    @Test
    void aRoleLearnsOnlyFromWhatItMaySee() {
        rows("MATCH ({name: 'c'})-[:BOUGHT]->(item) SET item:Secret");
        String stats = "CALL influence.learn.stats(" + KEYS + ")";

        assertThat(new Role().hidingLabel("Secret").row(stats))
                .containsEntry("itemCount", 50L)
                .containsEntry("explainedAdoptions", 50L);
        // Releases of Neo4j differ in whether they hide the type's name as well.
        try {
            assertThat(new Role().hidingType("BOUGHT").row(stats)).containsEntry("adoptionCount", 0L);
        } catch (QueryExecutionException refused) {
            assertThat(refused).hasMessageContainingAll("`BOUGHT`", "hides from your role");
        }
    }

    @Test
    void eachFoldOfABacktestKnowsOnlyTheAdoptionsBeforeIt() {
        rows("""
                MATCH (hub {name: 'hub'}) UNWIND range(1, 900) AS number CREATE (item:Item), (hub)-[:BOUGHT {at: 210}]->(item)
                WITH item MATCH (fan) WHERE fan.name IN ['w', 'x', 'y', 'z'] CREATE (fan)-[:BOUGHT {at: 211}]->(item)
                """);

        assertThat(column(
                        "CALL influence.future.backtest(" + KEYS + ", {seedSetSize: 1, folds: 2, predictor: 'RECENCY', "
                                + LEARNED + "}) YIELD seeds RETURN seeds[0].name"))
                .containsExactly("ann", "hub");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spread | model: 'LT'              | `model` 'LT'
            spread | repeatedContacts: 'EACH' | `repeatedContacts` 'EACH'
            cpsir  | activeWindow: 1          | `cpsir`
            """)
    void modelsThatWouldMisreadTheProbabilitiesSayWhy(String solver, String keys, String cause) {
        assertRefusal("CALL influence." + solver + ".stats('g', {seedSetSize: 1, " + LEARNED + ", " + keys + "})")
                .contains("'LEARNED'", cause, "independent cascade");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "learn.stats(%s)",
                "learn.stream(%s)",
                "spread.stats(%s, {seedSetSize: 1, " + LEARNED + "})",
                "timeCritical.stats(%s, {seedSetSize: 1, deadline: 2, meetingProbability: 'LEARNED'})"
            })
    void withoutActionsTheErrorNamesThatKey(String call) {
        rows("CALL influence.graph.project('bare', {relationshipTypes: 'SENT'})");

        for (String graph : List.of("'bare'", "{relationshipTypes: 'SENT'}")) {
            assertRefusal("CALL influence." + call.formatted(graph)).contains("has no `actions`");
        }
    }

    @Test
    void aScheduledWriteLivesOnWhenNothingCanBeLearned() {
        String write =
                "CALL influence.spread.write(" + KEYS + ", {seedSetSize: 1, writeProperty: 'p', " + LEARNED + "})";
        rows("MATCH ()-[r:BOUGHT]->() SET r.at = 7");

        Map<String, Object> result = row(write);

        assertThat(result).containsEntry("seeds", List.of());
        assertWarnings(result).singleElement().asString().contains("No adoption follows a neighbour's");
    }
}
