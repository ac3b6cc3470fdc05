package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.neo4j.help.Topic;
import org.temporalinfluence.neo4j.procedure.HelpProcedure;

/** {@code influence.help}, held against what Neo4j registers and what the procedures do. */
class HelpTest extends CypherTest {
    private static final String TIMED = "{timeProperty: 'at', snapshotDuration: 1}";

    /** Their defaults depend on the data, the machine or other keys, so help puts them into words. */
    private static final Set<String> WORDED_DEFAULTS = Set.of("delta", "concurrency", "window", "activeWindow", "step");

    static List<Object> proceduresWithKeys() {
        return column("""
                SHOW PROCEDURES YIELD name, argumentDescription
                WHERE name STARTS WITH 'influence.' AND 'configuration' IN [field IN argumentDescription | field.name]
                RETURN name
                """);
    }

    @Test
    void withoutATopicItListsWhatNeo4jHasRegistered() {
        List<Map<String, Object>> registered = new ArrayList<>();
        for (String kind : List.of("PROCEDURES", "FUNCTIONS")) {
            registered.addAll(
                    rows(
                            "SHOW " + kind
                                    + " YIELD name, description WHERE name STARTS WITH 'influence.' RETURN name, description AS meaning"));
        }

        assertThat(rows("CALL influence.help() YIELD name, meaning")).containsExactlyInAnyOrderElementsOf(registered);
        assertThat(rows("CALL influence.help(null)")).isEqualTo(rows("CALL influence.help()"));
    }

    @Test
    void aKeyHasItsTypeDefaultMeaningAndModes() {
        assertThat(
                        row(
                                "CALL influence.help('persistence') YIELD name, type, defaultValue, meaning, modes WHERE name = 'effort' RETURN *"))
                .containsEntry("type", "Number above 0")
                .containsEntry("defaultValue", "1.0")
                .containsEntry("modes", "all but evaluate,\nreach")
                .hasEntrySatisfying(
                        "meaning", meaning -> assertThat(meaning).asString().startsWith("Scales the steps"));
    }

    @Test
    void theExampleOfEveryTopicAndProcedureRunsOnTheSample() throws IOException {
        Sample.loadMessages();
        Sample.loadPurchases();
        List<Object> calls = new ArrayList<>(column("CALL influence.help() YIELD example"));
        HelpProcedure.HELP.topics().forEach(topic -> calls.add("CALL influence.help('" + topic.name() + "')"));

        for (String example : calls.stream()
                .map(call -> (String) rows((String) call).get(0).get("example"))
                .distinct()
                .toList()) {
            // The examples of the catalog look for it, and drop it.
            rows("CALL influence.graph.project('example', {replace: true})");
            assertThat(rows(example)).as(example).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("proceduresWithKeys")
    void aProceduresKeysAreThoseThatItAccepts(String procedure) {
        String call = "CALL " + procedure + "('g', $keys)";

        assertThat(namesIn(procedure))
                .containsExactlyInAnyOrderElementsOf(keysOf(procedure).stream()
                        .filter(key -> !isRefusedByMode(call, key))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            projection | CALL influence.graph.snapshots({noSuchKey: 1})
            actions    | CALL influence.graph.snapshots({actions: {noSuchKey: 1}})
            data       | RETURN influence.graph.project('g', null, null, {noSuchKey: 1})
            future     | CALL influence.future.stats('g', {noSuchKey: 1})
            learn      | CALL influence.learn.stats('g', {noSuchKey: 1})
            """)
    void aTopicsKeysAreThoseThatAnUnknownOneIsAnsweredWith(String topic, String query) {
        assertRefusal(query)
                .endsWith("The keys are "
                        + String.join(
                                ", ",
                                namesIn(topic).stream()
                                        .sorted(String.CASE_INSENSITIVE_ORDER)
                                        .toList())
                        + ".");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spread.write       | seedSetSize: 1, writeProperty: 'p'
            spread.evaluate    | seeds: []
            persistence.stats  | seedSetSize: 1, coverage: 0.5
            timeCritical.stats | seedSetSize: 1, deadline: 2, algorithm: 'MIA'
            timeCritical.stats | seedSetSize: 1, deadline: 2, delay: 'LOGIN'
            priority.stats     | seedSetSize: 1, priorityNodes: 'Person', priorityThreshold: 0, algorithm: 'SAR'
            priority.simulate  | seedSetSize: 1, priorityNodes: 'Person', priorityThreshold: 0
            cpsir.stats        | seedSetSize: 1
            future.stats       | seedSetSize: 1
            future.links.write | topN: 1, writeRelationshipType: 'NEXT'
            """)
    void aSolversDefaultsAreThoseThatConfigurationReturns(String procedure, String keys) {
        createMessages("a>b@0 b>c@1 a>c@2");
        Map<Object, Object> defaults = new HashMap<>((Map<?, ?>)
                value("CALL influence." + procedure + "(" + TIMED + ", {" + keys + "}) YIELD configuration"));
        defaults.keySet().removeAll(((Map<?, ?>) value("RETURN {" + keys + "}")).keySet());

        assertDefaults(procedure, defaults);
    }

    @Test
    void aProjectionsDefaultsAreThoseThatConfigurationReturns() {
        createMessages("a>b@1700000000");
        Map<?, ?> projection = new HashMap<>((Map<?, ?>) value("""
                CALL influence.graph.project('g', {timeProperty: 'at', actions: {relationshipTypes: 'SENT', timeProperty: 'at'}})
                YIELD configuration
                """));
        Map<?, ?> actions = new HashMap<>((Map<?, ?>) projection.remove("actions"));
        projection.remove("timeProperty");
        assertThat(actions.remove("timeZone")).isEqualTo(projection.get("timeZone"));
        actions.keySet().removeAll(List.of("relationshipTypes", "timeProperty"));

        assertDefaults("projection", projection);
        assertDefaults("actions", actions);
    }

    @Test
    void meaningsQuoteOnlyNamedValuesThatSomeKeyOfTheTopicTakes() {
        for (Topic topic : HelpProcedure.HELP.topics()) {
            String types = topic.keys().stream()
                    .map(key -> key.type().description())
                    .toList()
                    .toString();
            Stream<String> quoted = topic.rows().stream()
                    .flatMap(row -> Pattern.compile("(?<=')[A-Z_]+(?=')")
                            .matcher(row.meaning())
                            .results())
                    .map(MatchResult::group);

            assertThat(quoted.filter(value -> !types.contains(value)))
                    .as(topic.name())
                    .isEmpty();
        }
    }

    @Test
    void aTopicsLinesAreShortEnoughForBrowserWhichBreaksNone() {
        for (Topic topic : HelpProcedure.HELP.topics()) {
            assertThat(rows("CALL influence.help('" + topic.name() + "')").stream()
                            .flatMap(row -> row.values().stream())
                            .flatMap(cell -> String.valueOf(cell).lines()))
                    .isNotEmpty()
                    .allMatch(line -> line.length() <= 70);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TIMECRITICAL", " timecritical ", "Influence.timeCritical"})
    void aTopicMatchesInAnyLetterCase(String spelling) {
        assertThat(namesIn(spelling)).startsWith("deadline").isEqualTo(namesIn("timeCritical"));
    }

    @Test
    void anUnknownTopicGetsTheNearestAndTheList() {
        assertRefusal("CALL influence.help('persistance')")
                .contains("Did you mean `persistence`?")
                .contains(
                        "spread, persistence, timeCritical, priority, cpsir, future, projection, actions, data, learn");
    }

    @Test
    void aRoleThatMayOnlyRunOurProceduresGetsTheSameAnswers() {
        Role role = new Role().executingOnlyOurProcedures();

        for (String call : List.of("CALL influence.help()", "CALL influence.help('spread')")) {
            assertThat(role.rows(call)).isEqualTo(rows(call));
        }
    }

    private static List<String> namesIn(String topic) {
        return column("CALL influence.help('" + topic + "') YIELD name").stream()
                .map(String.class::cast)
                .toList();
    }

    /** No key takes this value, so every call fails. Only a mode's refusal comes before the value is read. */
    private static boolean isRefusedByMode(String call, String key) {
        String refusal = catchThrowable(() -> TestDatabase.rows(call, Map.of("keys", Map.of(key, List.of(List.of())))))
                .getMessage();
        return refusal.matches("(?s).*`" + key + "` \\(given as .*\\) has no effect in .*")
                || refusal.contains("The adaptive campaign has no place for `" + key)
                // A default is of no use where its property has no place.
                || (call.matches(".*\\.(next|simulate).*") && key.startsWith("default"));
    }

    private static void assertDefaults(String topic, Map<?, ?> inConfiguration) {
        Map<Object, Object> inHelp = new HashMap<>();
        rows("CALL influence.help('" + topic + "')")
                .forEach(row -> inHelp.put(row.get("name"), row.get("defaultValue")));
        assertThat(inConfiguration).isNotEmpty().allSatisfy((key, fallback) -> {
            assertThat(inHelp).containsKey(key);
            if (!WORDED_DEFAULTS.contains((String) key)) {
                assertThat(inHelp.get(key)).as("%s", key).isEqualTo(fallback.toString());
            }
        });
    }
}
