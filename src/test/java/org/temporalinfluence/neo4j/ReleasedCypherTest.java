package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.released.Released;

/** What a query that was written against a release, and what that release stored, may rely on. */
class ReleasedCypherTest extends CypherTest {
    private static final String LATE = "{relationshipTypes: 'SENT', timeProperty: 'at', snapshotDuration: 1, from: 10}";

    @Test
    void everyReleasedProcedureKeepsItsModeArgumentsAndColumns() throws IOException {
        Map<String, List<String>> today = new TreeMap<>();
        for (Map<String, Object> procedure : ours("PROCEDURES")) {
            List<String> members = argumentsOf(procedure);
            fields(procedure, "returnDescription")
                    .forEach(column -> members.add("column " + column.get("name") + " " + column.get("type")));
            String access = procedure.get("mode") + ((boolean) procedure.get("admin") ? " admin" : "");
            today.put("procedure " + procedure.get("name") + " " + access, members);
        }
        for (Map<String, Object> function : ours("FUNCTIONS")) {
            List<String> members = argumentsOf(function);
            members.add("returns " + function.get("returnDescription"));
            today.put(
                    ((boolean) function.get("aggregating") ? "aggregation " : "function ") + function.get("name"),
                    members);
        }

        Released.assertListed("procedures.txt", today);
    }

    @Test
    void everyReleasedKeyKeepsItsMeaning() {
        Stream.of(Released.text("graph.cypher").strip().split(";\\s*", 0)).forEach(CypherTest::rows);

        SoftAssertions.assertSoftly(softly -> Released.cases("calls.txt")
                .forEach(call -> softly.assertThat(List.of(outcome(call.given())))
                        .as(call.given())
                        .isEqualTo(call.expected())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph.project",
                "spread.stats",
                "persistence.stats",
                "timeCritical.stats",
                "priority.stats",
                "cpsir.stats",
                "future.stats"
            })
    void everyKeyHasACase(String procedure) {
        assertThat(Released.text("calls.txt"))
                .contains(keysOf("influence." + procedure).stream()
                        .map(key -> key + ": ")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", findMarksBy: 'LABEL'"})
    void marksOfFormat1AreReplacedByARerun(String keys) {
        rows(Released.text("format-1.cypher"));
        String write =
                "CALL influence.spread.write(%s, {seedSetSize: 1, writeProperty: 'p', writeLabel: 'Seed', spreadProperty: 'alone'"
                        + keys + "})";
        String stored = "MATCH (n) WHERE n.name IN ['a', 'b', 'x'] RETURN [n:Seed, properties(n)] ORDER BY n.name";

        assertThat(row(write.formatted(LATE))).containsEntry("nodesCleared", 2L);
        assertThat(column(stored))
                .containsExactly(
                        List.of(false, Map.of("name", "a", "alone", 4.0)),
                        List.of(false, Map.of("name", "b", "alone", 1.0)),
                        List.of(true, Map.of("name", "x", "p", 3.0, "pRank", 1L, "alone", 3.0)));
        assertThat(row(write.formatted("{relationshipTypes: 'SENT'}"))).containsEntry("nodePropertiesWritten", 9L);
    }

    @Test
    void linksOfFormat1AreNoContactsAndAreReplacedByARerun() {
        rows(Released.text("format-1.cypher"));

        assertThat(row("CALL influence.graph.project('g', {timeProperty: 'at', snapshotDuration: 1})"))
                .containsEntry("relationshipCount", 6L);
        assertThat(row("CALL influence.future.links.write(" + LATE
                        + ", {predictor: 'LAST_SNAPSHOT', topN: 2, writeRelationshipType: 'NEXT'})"))
                .containsEntry("relationshipsDeleted", 2L);
        Map<String, Object> link = Map.of("probability", 1.0, "isNew", false, "influenceForecast", true);
        assertThat(column("MATCH (a)-[r:NEXT]->(b) RETURN [a.name + b.name, properties(r)] ORDER BY a.name, b.name"))
                .containsExactly(
                        List.of("cd", Map.of("probability", 0.5, "isNew", true, "at", 1L)),
                        List.of("xy", link),
                        List.of("xz", link));
    }

    private static List<Map<String, Object>> ours(String kind) {
        return rows("SHOW " + kind + " YIELD * WHERE name STARTS WITH 'influence.'");
    }

    private static List<String> argumentsOf(Map<String, Object> callable) {
        List<String> arguments = new ArrayList<>();
        for (Map<?, ?> argument : fields(callable, "argumentDescription")) {
            Object fallback = argument.get("default");
            arguments.add("argument " + (arguments.size() + 1) + " " + argument.get("name") + " " + argument.get("type")
                    + (fallback == null ? "" : fallback.toString().replaceAll(".*value=(.*), type=.*", " = '$1'")));
        }
        return arguments;
    }

    private static List<Map<?, ?>> fields(Map<String, Object> callable, String column) {
        return ((List<?>) callable.get(column))
                .stream().<Map<?, ?>>map(Map.class::cast).toList();
    }

    /** The query's one value. It leaves nothing behind. */
    private static String outcome(String query) {
        try (Transaction transaction = TestDatabase.service().beginTx()) {
            return String.valueOf(transaction.execute(query).stream()
                    .toList()
                    .get(0)
                    .values()
                    .iterator()
                    .next());
        } catch (QueryExecutionException failed) {
            return failed.getMessage().contains(InfluenceException.class.getName()) ? "refused" : failed.getMessage();
        } finally {
            rows("CALL influence.graph.drop('g', false)");
        }
    }
}
