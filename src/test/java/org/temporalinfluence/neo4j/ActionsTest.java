package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a projection reads its {@code actions}. */
class ActionsTest extends CypherTest {
    private static final String OWN = "relationshipTypes: 'BOUGHT', timeProperty: 'at'";

    @BeforeEach
    void createChain() {
        createMessages("a>b@1 b>c@5");
    }

    @Test
    void repeatsEqualTimesAndLoneAdoptersAreOrdinary() {
        buy("a pen 1, b pen 9, b pen 2, b pen 0, c pen 3, a ink 4, b ink 4, c cap 1");

        assertThat(counts("", "step: 1")).containsExactly(3L, 6L, 1L);
    }

    @Test
    void adoptionsAreNoContactsUnlessTheyAreNamed() {
        buy("a pen 1, b pen 2");
        String project = "CALL influence.graph.project('%s', {%s actions: {" + OWN + ", step: 1}})";

        assertThat(row(project.formatted("g", "")))
                .containsEntry("nodeCount", 3L)
                .containsEntry("arcCount", 2L);
        assertThat(row(project.formatted("h", "relationshipTypes: ['SENT', 'BOUGHT'],")))
                .containsEntry("arcCount", 4L);
    }

    @Test
    void anArcExplainsOnlyWhatCameAfterItsFirstContact() {
        buy("b pen 2, c pen 4, b ink 2, c ink 5");

        assertThat(counts("", "step: 1")).endsWith(2L);
        assertThat(counts("timeProperty: 'at', snapshotDuration: 10,", "step: 1"))
                .endsWith(1L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date('2024-03-30') + duration({days: r.at})                     | timeZone: 'UTC'
            datetime('2024-03-30T12:00[Europe/Berlin]') + duration({days: r.at}) | timeZone: 'Europe/Berlin'
            1711800000000 + 86400000 * r.at                                 | timeZone: 'UTC'
            86400 * r.at                                                    | timeUnit: 'SECONDS'
            toString(r.at + 10) + '/03/2024'                                | timeFormat: 'dd/MM/yyyy'
            """)
    void timesInEveryFormGiveTheSameDelays(String time, String keys) {
        buy("a pen 0, b pen 3, a ink 0, b ink 4, a cap 7, c nib 9");
        String stream = "CALL influence.learn.stream({actions: {" + OWN
                + ", %s}}) YIELD probability, tries, meanDelay RETURN *";
        List<Map<String, Object>> plain = rows(stream.formatted("step: 1, maxDelay: 3"));
        rows("MATCH ()-[r:BOUGHT]->() SET r.at = " + time);

        assertThat(plain).map(arc -> arc.get("tries")).containsExactly(2L, 2L);
        assertThat(rows(stream.formatted("maxDelay: 'P3D', " + keys))).isEqualTo(plain);
    }

    @Test
    void theWindowAndInvalidTimesAreThoseOfTheActions() {
        buy("a pen 1, b pen 2, a ink 11, b ink 12, c ink 20");
        rows("MATCH (c {name: 'c'}), (pen {name: 'pen'}) CREATE (c)-[:BOUGHT]->(pen)");

        assertThat(counts("", "step: 1, from: 10, to: 20, onInvalidTime: 'SKIP'"))
                .containsExactly(1L, 2L, 1L);
        assertRefusal(stats("timeProperty: 'at', snapshotDuration: 1, onInvalidTime: 'SKIP',", "step: 1"))
                .contains("In `actions`", "BOUGHT", "`at`", "onInvalidTime");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'BOUGHT'                                                           | must be a map
            {timeProperty: 'at'}                                               | `relationshipTypes`
            {relationshipTypes: 'BOUGHT'}                                      | `timeProperty`
            {relationshipTypes: 'BOUGH', timeProperty: 'at'}                   | BOUGH
            {relationshipTypes: 'BOUGHT', timeProperty: 'never'}               | `timeProperty`
            {relationshipTypes: 'BOUGHT', timeProperty: 'name'}                | `name`
            {relationshipTypes: 'BOUGHT', timeProperty: 'at'}                  | `timeUnit`
            {relationshipTypes: 'BOUGHT', timeProperty: 'at', maxDelay: 3}     | `maxDelay`
            {relationshipTypes: 'BOUGHT', timeProperty: 'at', step: 0}         | `step`
            {relationshipTypes: 'BOUGHT', timeProperty: 'at', maxdealy: 'P1D'} | maxDelay
            {relationshipTypes: 'BOUGHT', timeProperty: 'at', orientation: 'UNDIRECTED'} | `orientation`
            """)
    void aMistakeNamesItsKeyAndLeavesNoProjection(String actions, String cause) {
        buy("a pen 1, b pen 2");

        assertRefusal("CALL influence.graph.project('g', {actions: " + actions + "})")
                .contains("`actions`", cause);
        assertRefusal("MATCH (a)-[:SENT]->(b) RETURN influence.graph.project('g', a, b, {}, {actions: " + actions
                        + "})")
                .contains("`actions`", cause);
        assertThat(value("RETURN influence.graph.exists('g')")).isEqualTo(false);
    }

    @Test
    void adoptionsByOutsidersAreCounted() {
        rows("CREATE (:Person {name: 'stranger'})");
        buy("a pen 1, b pen 2, stranger pen 3");

        assertWarnings(row(stats("", "step: 1"))).anyMatch(warning -> warning.contains("1 adoption by a node outside"));
    }

    @Test
    void aLogThatFitsOnlyTheOtherWayRoundSaysWhichOrientationToTurn() {
        buy("b pen 1, a pen 2");

        assertWarnings(row(stats("", "step: 1"))).singleElement().asString().contains("the projection's `orientation`");
        assertThat(counts("orientation: 'REVERSE',", "step: 1")).endsWith(1L);
        assertWarnings(row(stats("", "step: 1, orientation: 'REVERSE'")))
                .anyMatch(warning -> warning.contains("`orientation` of `actions` to 'NATURAL'"));

        rows("MATCH (person)-[r:BOUGHT]->(item) CREATE (item)-[:BOUGHT {at: -r.at}]->(person) DELETE r");
        assertThat(counts("", "step: 1, orientation: 'REVERSE'")).containsExactly(1L, 2L, 1L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spread.stats(%s, {%s})",
                "timeCritical.stats(%s, {%s, deadline: 2, meetingProbability: 'LEARNED'})",
                "priority.stats(%s, {%s, priorityNodes: 'Person', priorityThreshold: 1})",
                "persistence.stats(%s, {%s, coverage: 0.5})",
                "future.stats(%s, {%s})"
            })
    void anEmptyLogGivesAWarningAndNoSeeds(String call) {
        buy("a pen 1");
        rows("MATCH ()-[r:BOUGHT]->() DELETE r");

        Map<String, Object> result = row("CALL influence."
                + call.formatted(
                        "{timeProperty: 'at', snapshotDuration: 1, actions: {" + OWN + "}}",
                        "seedSetSize: 1, propagationProbability: 'LEARNED'"));

        assertThat(result).containsEntry("seeds", List.of());
        assertWarnings(result).anyMatch(warning -> warning.contains("no adoptions"));
    }

    /** From rows such as {@code a pen 3}. */
    private static void buy(String purchases) {
        TestDatabase.rows("""
                UNWIND split($purchases, ', ') AS purchase WITH split(purchase, ' ') AS parts
                MATCH (person:Person {name: parts[0]}) MERGE (item:Item {name: parts[1]})
                CREATE (person)-[:BOUGHT {at: toInteger(parts[2])}]->(item)
                """, Map.of("purchases", purchases));
    }

    private static String stats(String ofProjection, String ofActions) {
        return "CALL influence.learn.stats({" + ofProjection + " actions: {" + OWN + ", " + ofActions + "}})";
    }

    /** Of items, adoptions and followers. */
    private static List<Object> counts(String ofProjection, String ofActions) {
        Map<String, Object> fit = row(stats(ofProjection, ofActions));
        return List.of(fit.get("itemCount"), fit.get("adoptionCount"), fit.get("explainedAdoptions"));
    }
}
