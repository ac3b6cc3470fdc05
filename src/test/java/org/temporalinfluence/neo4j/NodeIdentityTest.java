package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A named projection outlives its nodes, and Neo4j hands their ids to others. */
class NodeIdentityTest extends CypherTest {
    private static final String NATIVE =
            "CALL influence.graph.project('g', {nodeLabels: 'Person', timeProperty: 'at', snapshotDuration: 99})";
    private static final String KEYED = "CALL influence.graph.project('g', {nodeKey: 'name'})";
    private static final String AGGREGATED =
            "MATCH (a)-[r]->(b) RETURN influence.graph.project('g', a, b, {time: r.at}, {snapshotDuration: 99})";
    private static final String KEYS = "minSpread: 8, minDuration: 1";

    @BeforeEach
    void createStars() {
        createMessages("a>b@1 a>c@2 a>d@3 a>e@4 x>y@5 x>z@6");
    }

    @ParameterizedTest
    @ValueSource(strings = {NATIVE, KEYED, AGGREGATED})
    @Timeout(120)
    void aStrangerWithASeedsIdIsNeverReturnedOrMarked(String projection) throws InterruptedException {
        rows(projection);
        String id = (String) value("MATCH (a {name: 'a'}) WITH a, elementId(a) AS id DETACH DELETE a RETURN id");
        while (rows("MATCH (n) WHERE elementId(n) = '" + id + "' RETURN n").isEmpty()) {
            Thread.sleep(100);
            rows("UNWIND range(1, 500) AS i CREATE (:Person {name: 'stranger'})");
        }
        rows("MATCH (n), (m) WHERE elementId(n) = '" + id
                + "' AND m.name IN ['b', 'c', 'd', 'e'] CREATE (n)-[:SENT {at: 50}]->(m)");

        Map<String, Object> written =
                row("CALL influence.persistence.write('g', {seedSetSize: 2, writeProperty: 'p', spreadProperty: 's', "
                        + KEYS + "}) YIELD seeds, warnings RETURN [seed IN seeds | seed.name] AS names, warnings");
        assertThat(written).containsEntry("names", List.of("x"));
        assertWarnings(written)
                .singleElement()
                .asString()
                .contains("the node with id " + id.substring(id.lastIndexOf(':') + 1), "Project again");
        assertThat(rows("MATCH (n {name: 'stranger'}) WHERE size(keys(n)) > 1 RETURN n"))
                .isEmpty();
        assertThat(column("CALL influence.persistence.stream('g', {seedSetSize: 2, " + KEYS
                        + "}) YIELD node, rank RETURN [node.name, rank]"))
                .containsExactly(List.of("x", 1L));
        assertRefusal("CALL influence.persistence.reach('g', {seeds: ['" + id + "']})")
                .contains("stranger", "not in the projection");
    }

    @ParameterizedTest
    @ValueSource(strings = {NATIVE, KEYED, AGGREGATED})
    void ordinaryChangesLoseNoSeed(String projection) {
        rows("MATCH ()-[r]->() SET r.read = false");
        rows(projection);
        rows("MATCH (a {name: 'a'})-[r]->() WHERE r.at IN [1, 4] DELETE r");
        rows(
                "MATCH (a {name: 'a'})-[r]->(b) SET a:Manager, a.age = 40, r.read = true CREATE (a)-[:SENT {at: 70}]->(b)");

        Map<String, Object> stats = row("CALL influence.persistence.stats('g', {seedSetSize: 2, " + KEYS + "})");
        assertThat((List<?>) stats.get("seeds")).hasSize(2);
        assertWarnings(stats).isEmpty();
    }

    @Test
    void reachLeavesOutWhatIsGoneOrLostItsLabel() {
        rows(NATIVE);
        rows("MATCH (y {name: 'y'}), (z {name: 'z'}), (x {name: 'x'}) DETACH DELETE y SET x:Pick REMOVE z:Person");

        Map<String, Object> only = row(
                "CALL influence.persistence.reach('g', {seeds: 'Pick'}) YIELD node, warnings RETURN node.name AS name, warnings");
        assertThat(only).containsEntry("name", "x");
        assertWarnings(only).singleElement().asString().contains("Left out");
    }
}
