package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** A write beside other transactions. Node a leads before time 10, and x after. The timeout only ends a hang. */
@Timeout(60)
class OverlappingWritesTest extends CypherTest {
    private static final String RANKS = "MATCH (n) WHERE n.pRank IS NOT NULL RETURN [n.name, n.pRank] ORDER BY n.pRank";
    private static final String LINKS = "MATCH (a)-[:NEXT]->(b) RETURN a.name + b.name AS link ORDER BY link";
    private static final String EARLY = "{relationshipTypes: 'SENT', timeProperty: 'at', snapshotDuration: 1, to: 2}";
    private static final String LATE = "{relationshipTypes: 'SENT', timeProperty: 'at', snapshotDuration: 1, from: 10}";
    private static final String WHOLE = "{relationshipTypes: 'SENT'}";

    @BeforeEach
    void createStars() {
        // The two lowest ids go to nodes that no run marks, so that no run waits for another by luck.
        rows("""
                UNWIND range(0, 7) AS i CREATE (n) WITH n ORDER BY id(n) WITH collect(n) AS nodes
                FOREACH (n IN nodes[..1] | SET n:First)
                FOREACH (i IN range(1, 7) | FOREACH (n IN [nodes[i]] | SET n:Person, n.name = substring('dcbaxyz', i - 1, 1)))
                """);
        createMessages("a>b@1 a>c@1 a>d@1 x>y@11 x>z@11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "CREATE (:Audit) WITH 1 AS done ", "MATCH (n:First) DELETE n WITH 1 AS done "})
    void overlappingRunsLeaveTheMarksOfOneWhateverTheFirstDidBefore(String before) {
        long nodes = (long) value("MATCH (n:Person) RETURN count(n)");

        overlap(before + write(EARLY, 1, ""), () -> rows(write(LATE, 1, "")));

        assertThat(column(RANKS)).containsExactly(List.of("x", 1L));
        assertThat(value("MATCH (n:!First&!Audit) RETURN count(n)")).isEqualTo(nodes);
    }

    @Test
    void soDoThoseOfAUserWhoCannotSeeEveryNode() {
        overlap(write(EARLY, 1, ""), () -> new Role().hidingLabel("First").rows(write(LATE, 1, "")));

        assertThat(column(RANKS)).containsExactly(List.of("x", 1L));
    }

    @Test
    void overlappingForecastsLeaveTheLinksOfOne() {
        overlap("CREATE (:Audit) WITH 1 AS done " + writeLinks(EARLY), () -> rows(writeLinks(LATE)));

        assertThat(column(LINKS)).containsExactly("xy", "xz");
    }

    @Test
    void aWriteHoldsUpNoWorkOnOtherNodes() {
        try (Transaction writing = TestDatabase.service().beginTx()) {
            writing.execute(write(LATE, 1, "")).accept(row -> true);

            assertThat(value("MATCH (n) WHERE n:First OR n.name <> 'x' SET n.touched = true RETURN count(n)"))
                    .isEqualTo(7L);
        }
    }

    @Test
    void halfAMarkThatAnotherWriterIsClearingIsNotTheUsersData() {
        rows("MATCH (n {name: 'x'}) SET n:Seed");

        overlap("MATCH (n:Seed) REMOVE n:Seed", () -> rows(write(LATE, 1, "")));

        assertThat(column(RANKS)).containsExactly(List.of("x", 1L));
    }

    @ParameterizedTest
    @ValueSource(strings = {WHOLE, "'named'", "'keyed'"})
    void aSeedThatIsDeletedDuringTheWaitIsLeftOut(String graph) {
        rows("CALL influence.graph.project('named', " + WHOLE + ")");
        rows("CALL influence.graph.project('keyed', {nodeKey: 'name'})");

        Map<String, Object> result = overlap(delete("a"), () -> row(write(graph, 2, "")));

        assertThat(result).containsAllEntriesOf(Map.of("names", List.of("x"), "nodePropertiesWritten", 2L));
        assertWarnings(result).singleElement().asString().contains("Left out, as deleted");
        assertThat(column(RANKS)).containsExactly(List.of("x", 1L));
    }

    @Test
    void soIsAnEarlierSeedAndANodeThatGetsItsSpread() {
        rows(write(EARLY, 1, ""));

        assertThat(overlap(delete("a"), () -> row(write(LATE, 1, "")))).containsEntry("nodesCleared", 0L);
        Map<String, Object> result = overlap(delete("z"), () -> row(write(LATE, 1, ", spreadProperty: 'alone'")));

        assertThat(result).containsEntry("nodePropertiesWritten", 4L);
        assertWarnings(result).singleElement().asString().contains("Left out");
    }

    @Test
    void soAreTheLinksOfANodeThatIsDeletedDuringTheWait() {
        rows(writeLinks(EARLY));

        assertThat(overlap(delete("b"), () -> row(writeLinks(LATE)))).containsEntry("relationshipsDeleted", 2L);
        rows("MATCH ()-[link:NEXT]->() DELETE link");
        Map<String, Object> result = overlap(delete("z"), () -> row(writeLinks(LATE)));

        assertThat(result).containsEntry("relationshipsWritten", 1L);
        assertWarnings(result).anyMatch(warning -> warning.contains("Left out"));
        assertThat(column(LINKS)).containsExactly("xy");
    }

    @Test
    void dataThatASeedIsGivenDuringTheWaitIsNotOverwritten() {
        overlap(
                "MATCH (n {name: 'x'}) SET n.p = 'mine'",
                () -> assertRefusal(write(LATE, 1, "")).contains("has `p` without `pRank`"));

        assertThat(value("MATCH (n {name: 'x'}) RETURN n.p")).isEqualTo("mine");
    }

    /** The first commits only once the second waits for it. */
    private static <T> T overlap(String firstQuery, Supplier<T> secondCall) {
        CompletableFuture<T> second;
        try (Transaction first = TestDatabase.service().beginTx()) {
            first.execute(firstQuery).accept(row -> true);
            second = CompletableFuture.supplyAsync(secondCall);
            while (rows("SHOW TRANSACTIONS WHERE status STARTS WITH 'Blocked'").isEmpty()) {
                if (second.isDone()) {
                    throw new AssertionError("The second did not wait, and gave " + second.join());
                }
            }
            first.commit();
        }
        return second.join();
    }

    private static String delete(String name) {
        return "MATCH (n {name: '" + name + "'}) DETACH DELETE n";
    }

    private static String write(String graph, int seeds, String keys) {
        return "CALL influence.spread.write(" + graph + ", {seedSetSize: " + seeds
                + ", writeProperty: 'p', writeLabel: 'Seed'" + keys + "})"
                + " YIELD seeds, nodePropertiesWritten, nodesCleared, warnings"
                + " RETURN [seed IN seeds | seed.name] AS names, nodePropertiesWritten, nodesCleared, warnings";
    }

    private static String writeLinks(String graph) {
        return "CALL influence.future.links.write(" + graph
                + ", {predictor: 'LAST_SNAPSHOT', topN: 9, writeRelationshipType: 'NEXT'})"
                + " YIELD relationshipsWritten, relationshipsDeleted, warnings RETURN *";
    }
}
