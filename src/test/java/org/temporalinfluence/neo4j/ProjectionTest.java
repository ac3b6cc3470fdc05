package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which nodes and relationships a projection takes, by either route, and the catalog. */
class ProjectionTest extends CypherTest {
    @Test
    void repeatsMergeAndSelfLoopsAreCountedButDropped() {
        createMessages("a>b a>b b>c d>d");
        rows("CREATE (:Person {name: 'lone'})");

        assertThat(row("CALL influence.graph.project('g')"))
                .containsAllEntriesOf(
                        Map.of("nodeCount", 4L, "relationshipCount", 4L, "arcCount", 2L, "snapshotCount", 1L))
                .containsEntry("from", null)
                .containsEntry("configuration", Map.of("orientation", "NATURAL", "replace", false));
    }

    @Test
    void labelsBringLoneNodesAndCutOtherRelationships() {
        createMessages("a>b");
        rows("MATCH (a {name: 'a'}), (b {name: 'b'}) CREATE (:Person:Staff), (a)-[:SENT]->(:Robot), (b)-[:LIKES]->(a)");

        assertThat(
                        row(
                                "CALL influence.graph.project('g', {nodeLabels: ['Person', 'Staff'], relationshipTypes: 'SENT'})"))
                .containsAllEntriesOf(Map.of("nodeCount", 3L, "relationshipCount", 1L));
    }

    @ParameterizedTest
    @CsvSource({"NATURAL, 2", "reverse, 3", "UNDIRECTED, 4"})
    void influenceRunsAlongTheOrientation(String orientation, double spreadOfC) {
        createMessages("a>b b>c c>d");
        assertThat(
                        value(
                                "MATCH (c {name: 'c'}) CALL influence.persistence.evaluate({orientation: '"
                                        + orientation
                                        + "'}, {seeds: [c], minSpread: 2, propagationProbability: 1}) YIELD totalSpread RETURN totalSpread"))
                .isEqualTo(spreadOfC);
    }

    @Test
    void namesAreDataAndNeverCypher() {
        rows("CREATE (:`a``) DETACH DELETE n //`)-[:`x``y` {`t``'`: 5}]->(:`a``) DETACH DELETE n //`)");
        Map<String, Object> graph = Map.of(
                "nodeLabels",
                "a`) DETACH DELETE n //",
                "relationshipTypes",
                "x`y",
                "timeProperty",
                "t`'",
                "snapshotDuration",
                1);
        TestDatabase.rows(
                "CALL influence.persistence.write($graph, {seedSetSize: 1, minSpread: 2, minDuration: 1, writeProperty: 'p`}', writeLabel: 'L`:M'})",
                Map.of("graph", graph));

        assertThat(value("MATCH (n:`L``:M`) RETURN n.`p``}Rank`")).isEqualTo(1L);
    }

    @Test
    void theCatalogListsReplacesAndDrops() {
        createMessages("a>b");
        rows("CALL influence.graph.project('chat')");
        createMessages("b>c");

        assertRefusal("CALL influence.graph.project('chat')").contains("`chat` exists already", "replace");
        assertRefusal("CALL influence.graph.project('chat', {replace: true, nodeKey: 'nmae'})")
                .contains("`name`");
        assertThat(row("CALL influence.graph.list()")).containsEntry("arcCount", 1L);
        rows("CALL influence.graph.project('chat', {replace: true})");
        assertThat(row("CALL influence.graph.list('chat')"))
                .containsEntry("arcCount", 2L)
                .extractingByKey("creationTime")
                .isInstanceOf(ZonedDateTime.class);
        assertThat(rows("CALL influence.graph.list('other')")).isEmpty();
        assertRefusal("CALL influence.graph.drop('chta')").contains("Did you mean `chat`?");
        assertThat(rows("CALL influence.graph.drop('chta', false)")).isEmpty();
        assertThat(value("RETURN influence.graph.exists('chat')")).isEqualTo(true);
        assertThat(row("CALL influence.graph.drop('chat')")).containsEntry("graphName", "chat");
        assertThat(value("RETURN influence.graph.exists('chat')")).isEqualTo(false);
        assertThat(value("RETURN influence.version()")).asString().matches("\\d+\\.\\d+\\.\\d+.*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    {nodeLabels: 'Persn'}                                         | Did you mean `Person`?
                    {relationshipTypes: ['SENT', 'SNET']}                         | Did you mean `SENT`?
                    {relationshipTypes: []}                                       | at least one
                    {nodeLabels: [1]}                                             | a name or a list of names, but was [1]
                    {timeProperti: 'at'}                                          | Did you mean `timeProperty`?
                    {timeProperty: 'att'}                                         | Did you mean `at`?
                    {orientation: 'REVERSED'}                                     | Did you mean `REVERSE`?
                    {snapshotDuration: 'P1D'}                                     | no effect without a `timeProperty`
                    {timeProperty: 'at', snapshotDuration: 'P1D', snapshotCount: 2} | when there is a `snapshotCount`
                    {timeProperty: 'at', snapshotDuration: '1 day'}               | but was '1 day'
                    {timeProperty: 'at', snapshotDuration: 0}                     | above 0
                    {timeProperty: 'at', snapshotDuration: 'PT-1S'}               | above 0
                    {timeProperty: 'at', snapshotDuration: 0.000000001}           | the limit is 5000000
                    {timeProperty: 'at', snapshotCount: 1000000000}               | from 1 to 5000000
                    {timeProperty: 'at', snapshotDuration: 1, timeZone: 'UTC'}    | plain number
                    {timeProperty: 'at', snapshotDuration: 1, from: 5, to: 5}     | `from` must be before `to`
                    {timeProperty: 'at', snapshotDuration: 1, from: date()}       | times must be numbers too
                    {timeProperty: 'at', timeZone: 'Europe/Berlni'}               | Did you mean `Europe/Berlin`?
                    {timeProperty: 'at', timeFormat: 'YYYY-MM-DD'}                | pattern that holds a date
                    {timeProperty: 'at', timeFormat: 'yyyy-mm'}                   | mm the minute
                    {timeProperty: 'at', timeFormat: 'yyyy-ww'}                   | pattern that holds a date
                    {timeProperty: 'at', from: 'yesterday'}                       | `from` must be a time
                    {nodeProperties: 'nickname'}                                  | it is 'Al'
                    {relationshipProperties: 'note'}                              | SENT relationship
                    {nodeKey: 'team'}                                             | both have 1
                    {nodeKey: 'note'}                                             | lacks
                    {replace: 'yes'}                                              | true or false
                    """)
    void badKeysAreNamedAndLeaveNothingBehind(String configuration, String message) {
        createMessages("a>b@1 b>c@9");
        rows("MATCH (a)-[r]->(b) SET r.note = 'hello', a.team = 1, b.team = 1");
        rows("MATCH (a {name: 'a'}) SET a.nickname = 'Al'");

        assertRefusal("CALL influence.graph.project('g', " + configuration + ")")
                .contains(message);
        assertThat(rows("CALL influence.graph.list()")).isEmpty();
    }

    @Test
    void aProjectionTooLargeForTheHeapIsRefused() {
        rows("CREATE (a), (b) WITH a, b UNWIND range(1, 300) AS i CREATE (a)-[:SENT {at: 0, until: 4000000}]->(b)");
        assertRefusal(
                        "CALL influence.graph.project('g', {timeProperty: 'at', endTimeProperty: 'until', snapshotDuration: 1})")
                .contains("Not enough memory", "GiB", "snapshotDuration");
    }

    @Test
    void aggregationServesEventsThatAreNodes() {
        rows("""
                CREATE (a:Person {name: 'a'}), (b:Person), (c:Person), (:Person),
                       (a)-[:WROTE]->(first:Email {at: date('2024-01-01'), trust: 1})-[:TO]->(b), (first)-[:TO]->(c),
                       (a)-[:WROTE]->(:Email {at: date('2024-01-03'), until: '2024-01-05', trust: 0})-[:TO]->(b)
                """);
        Object summary = value("""
                MATCH (a:Person) OPTIONAL MATCH (a)-[:WROTE]->(e)-[:TO]->(b)
                RETURN influence.graph.project('g', a, b,
                    {time: e.at, endTime: coalesce(e.until, e.at), relationshipProperties: {trust: e.trust}}, {snapshotDuration: 'P1D'})
                """);

        Map<String, Object> listed = row("CALL influence.graph.list('g')");
        assertThat(listed).containsAllEntriesOf(Map.of("nodeCount", 4L, "relationshipCount", 3L, "arcCount", 4L));
        assertThat(((Map<?, ?>) summary).size()).isEqualTo(listed.size() - 1);
        ((Map<?, ?>) summary)
                .forEach((key, value) -> assertThat(listed.get(key)).isEqualTo(value));
        assertThat(
                        value(
                                "MATCH (a {name: 'a'}) CALL influence.persistence.evaluate('g', {seeds: [a], minSpread: 2, probabilityProperty: 'trust'}) YIELD spreadBySnapshot RETURN spreadBySnapshot"))
                .isEqualTo(List.of(3.0, 1.0, 1.0, 1.0));
    }

    @Test
    void anAggregationOfNoRowsIsNull() {
        assertThat(value("MATCH (a)-->(b) RETURN influence.graph.project('g', a, b)"))
                .isNull();
        assertThat(rows("CALL influence.graph.list()")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    'g', null, b                               | `source` must be a node
                    'g', a, 7                                  | `target` must be a node
                    a.name, a, b                               | the same in every row
                    'g', a, b, {tme: r.at}                     | Did you mean `time`?
                    'g', a, b, {time: 'soon'}                  | the row from the node (:Person {name:
                    'g', a, b, {time: r.at}                    | run from 1 to 9
                    'g', a, b, {}, {snapshotDuration: 1}       | unless `data` holds a `time`
                    'g', a, b, {}, {timeProperty: 'at'}        | in an aggregation
                    'g', a, b, {relationshipProperties: 1}     | a map of numbers
                    """)
    void badRowsAreNamedAndLeaveNothingBehind(String arguments, String message) {
        createMessages("a>b@1 b>c@9");
        assertRefusal("MATCH (a)-[r]->(b) RETURN influence.graph.project(" + arguments + ")")
                .contains(message);
        assertThat(rows("CALL influence.graph.list()")).isEmpty();
    }
}
