package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Marks, and the user's data around them. Node a leads before time 10, and x after. */
class WritingTest extends CypherTest {
    private static final String MARKS =
            "MATCH (n) WHERE n.p IS NOT NULL OR n.pRank IS NOT NULL OR n:Seed RETURN [n.name, n.pRank, n:Seed] ORDER BY n.pRank";

    @BeforeEach
    void createStars() {
        createMessages("a>b@1 a>c@1 a>d@1 x>y@11 x>z@11");
    }

    @Test
    void aRerunClearsEarlierSeedsAndARollbackChangesNothing() {
        assertThat(row(write("", "seedSetSize: 2")))
                .containsAllEntriesOf(Map.of("nodePropertiesWritten", 4L, "nodesCleared", 0L));
        assertThat(column(MARKS)).containsExactly(List.of("a", 1L, true), List.of("x", 2L, true));

        Map<String, Object> rerun = row(write("", "seedSetSize: 1"));
        assertThat(rerun)
                .containsAllEntriesOf(Map.of("nodePropertiesWritten", 2L, "nodesCleared", 1L))
                .containsKeys("persistence", "writeMillis");
        assertThat(column(MARKS)).containsExactly(List.of("a", 1L, true));
        assertThat(column("MATCH (n:Seed) RETURN n.p")).isEqualTo(rerun.get("scores"));

        try (Transaction transaction = TestDatabase.service().beginTx()) {
            assertThat(transaction
                            .execute(write(", from: 10", "seedSetSize: 2"))
                            .next())
                    .containsEntry("nodesCleared", 1L);
            transaction.rollback();
        }
        assertThat(column(MARKS)).containsExactly(List.of("a", 1L, true));
    }

    @Test
    void seedsThatLeftTheProjectionAreClearedAndOutsidersAreNot() {
        rows("CREATE (:Seed {name: 'mine', p: 'my own'})");
        rows(write(", to: 10", "seedSetSize: 1"));
        rows(write(", from: 10", "seedSetSize: 1"));

        assertThat(column("MATCH (n:Seed) RETURN n.name")).containsExactlyInAnyOrder("x", "mine");
        assertThat(column("MATCH (n) WHERE n.p IS NOT NULL RETURN n.p")).containsExactlyInAnyOrder(1.0, "my own");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {", from: 100, to: 200", ", from: 100", ", to: 0, nodeLabels: 'Person'"})
    void anEmptyWindowClearsTheMarksAndWarns(String window) {
        rows(write("", "seedSetSize: 2"));
        Map<String, Object> result = row(write(window, "seedSetSize: 2, requiredSeeds: 'Seed'"));

        assertThat(result).containsAllEntriesOf(Map.of("seeds", List.of(), "persistence", 0L, "nodesCleared", 2L));
        assertWarnings(result).anyMatch(warning -> warning.contains("no arcs"));
        assertThat(rows(MARKS)).isEmpty();
        assertRefusal(write(window, "seedSetSize: 2, candidates: 'Persn'")).contains("Did you mean `Person`?");
        assertThat(row("CALL influence.graph.project('g', {timeProperty: 'at', snapshotDuration: 20" + window + "})"))
                .containsAllEntriesOf(Map.of("relationshipCount", 0L, "arcCount", 0L));
        assertThat(rows("CALL influence.persistence.stream('g', {seedSetSize: 1, coverage: 0.5})"))
                .isEmpty();
    }

    @Test
    void byLabelOnlyTheLabelledAndTheProjectedNodesAreRead() {
        rows("UNWIND range(1, 2000) AS i CREATE (:Unrelated)");
        rows(write(", to: 10", "seedSetSize: 1"));
        Role scanning = new Role().hidingLabel("Secret");
        Role byLabel = new Role().hidingLabel("Secret");

        assertThat(byLabel.row(write(", from: 10", "seedSetSize: 1, findMarksBy: 'label'")))
                .containsEntry("nodesCleared", 1L);
        assertThat(column(MARKS)).containsExactly(List.of("x", 1L, true));
        scanning.rows(write(", from: 10", "seedSetSize: 1"));

        assertThat(byLabel.nodesRead).hasValueLessThan(500);
        assertThat(scanning.nodesRead).hasValueGreaterThan(2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE ({p: 2.0, pRank: 1}), (:Other {p: 1.0, pRank: 2})",
                "CREATE ({p: 2.0, pRank: 1}), (:Seed {p: 1.0, pRank: 2})",
                "MATCH (y {name: 'y'}) SET y.p = 1.0, y.pRank = 2 CREATE (:Seed {p: 2.0, pRank: 1})"
            })
    void byLabelTheMarksOfARunWithoutThatLabelAreStillFound(String earlierRun) {
        rows(earlierRun);

        assertThat(row(write(", from: 10", "seedSetSize: 1, findMarksBy: 'LABEL'")))
                .containsEntry("nodesCleared", 2L);
        assertThat(column(MARKS)).containsExactly(List.of("x", 1L, true));
    }

    @Test
    void byLabelNeedsALabel() {
        assertRefusal("CALL influence.spread.write({}, {seedSetSize: 1, writeProperty: 'p', findMarksBy: 'LABEL'})")
                .contains("needs a `writeLabel`");
        assertRefusal("CALL influence.spread.stats({}, {seedSetSize: 1, findMarksBy: 'LABEL'})")
                .contains("has no effect");
    }

    @Test
    void spreadPropertyScoresEveryProjectedNode() {
        for (int run = 0; run < 2; run++) {
            assertThat(row(write("", "seedSetSize: 1, spreadProperty: 'alone'")))
                    .containsEntry("nodePropertiesWritten", 9L);
        }
        assertThat(column("MATCH (n) RETURN n.alone ORDER BY n.name"))
                .containsExactly(4.0, 1.0, 1.0, 1.0, 3.0, 1.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    n.p = 7      | {}                     | writeProperty: 'p'                          | has `p` without `pRank`
                    n.pRank = 7  | {}                     | writeProperty: 'p'                          | has `pRank` without `p`
                    n.other = 7  | {nodeLabels: 'Person'} | writeProperty: 'p', writeLabel: 'Person'    | a label of the projection
                    n.other = 7  | {}                     | writeProperty: 'p', writeLabel: 'Person'    | has that label without
                    n.other = 7  | {}                     | writeProperty: 'p', spreadProperty: 'name'  | other than a float
                    n.other = 7  | {}                     | writeProperty: 'p', spreadProperty: 'pRank' | must differ
                    n.size = 0.5 | {nodeProperties: 'size'} | writeProperty: 'p', spreadProperty: 'size' | reads from your own
                    """)
    void theUsersOwnDataIsNeverOverwritten(String change, String graph, String keys, String message) {
        rows("MATCH (n {name: 'z'}) SET " + change);
        String everything = "MATCH (n) RETURN [labels(n), properties(n)] ORDER BY n.name";
        List<Object> before = column(everything);

        assertRefusal("CALL influence.persistence.write(" + graph + ", {seedSetSize: 1, minSpread: 3, " + keys + "})")
                .contains(message);
        assertThat(column(everything)).isEqualTo(before);
    }

    @Test
    void anInlineProjectionSeesTheCallersUncommittedData() {
        assertThat(value("""
                        CREATE (hub:Person {name: 'hub'}) FOREACH (i IN range(1, 9) | CREATE (hub)-[:SENT]->())
                        WITH 1 AS done
                        CALL influence.persistence.write({}, {seedSetSize: 1, minSpread: 10, minDuration: 1, writeProperty: 'p'}) YIELD seeds
                        RETURN seeds[0].name
                        """)).isEqualTo("hub");
    }

    private static String write(String window, String keys) {
        return "CALL influence.persistence.write({timeProperty: 'at', snapshotDuration: 20" + window + "}, {" + keys
                + ", minSpread: 3, minDuration: 1, algorithm: 'TOP_INFLUENCE', writeProperty: 'p', writeLabel: 'Seed'})";
    }
}
