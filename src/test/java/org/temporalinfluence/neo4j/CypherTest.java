package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.api.ListAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.MemoryBudget;

/** A test through Cypher. It starts from an empty database, and must leave no memory reserved. */
abstract class CypherTest {
    private long freeMemory;

    @BeforeEach
    void noteFreeMemory() {
        freeMemory = MemoryBudget.OF_THIS_JVM.available();
    }

    @AfterEach
    void emptyDatabaseAndCatalog() {
        rows(
                "CALL influence.graph.list() YIELD graphName AS name CALL influence.graph.drop(name) YIELD graphName RETURN graphName");
        try (Transaction transaction = TestDatabase.service().beginTx()) {
            for (IndexDefinition index : transaction.schema().getIndexes()) {
                if (index.getIndexType() != IndexType.LOOKUP) {
                    index.drop();
                }
            }
            transaction.commit();
        }
        rows("MATCH (n) DETACH DELETE n");
        assertThat(MemoryBudget.OF_THIS_JVM.available()).isEqualTo(freeMemory);
    }

    static List<Map<String, Object>> rows(String query) {
        return TestDatabase.rows(query, Map.of());
    }

    static Map<String, Object> row(String query) {
        List<Map<String, Object>> rows = rows(query);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    /** The values of a query's one column. */
    static List<Object> column(String query) {
        return rows(query).stream().map(row -> row.values().iterator().next()).toList();
    }

    static Object value(String query) {
        return row(query).values().iterator().next();
    }

    /**
     * Creates {@code (:Person {name})-[:SENT]->(:Person {name})} from words such as {@code a>b}, or {@code a>b@3} with
     * a time.
     */
    static void createMessages(String messages) {
        TestDatabase.rows("""
                UNWIND split($messages, ' ') AS message
                WITH split(replace(message, '@', '>'), '>') AS parts
                MERGE (a:Person {name: parts[0]})
                MERGE (b:Person {name: parts[1]})
                CREATE (a)-[:SENT {at: toInteger(parts[2])}]->(b)
                """, Map.of("messages", messages));
    }

    /** The order that settles ties. Neo4j reuses the ids of earlier tests, so it need not be that of creation. */
    static List<String> inOrderOfId(String... names) {
        return TestDatabase.rows(
                        "MATCH (n) WHERE n.name IN $names RETURN n.name AS name ORDER BY id(n)",
                        Map.of("names", List.of(names)))
                .stream()
                .map(row -> (String) row.get("name"))
                .toList();
    }

    static ListAssert<String> assertWarnings(Map<String, Object> row) {
        return assertThat(row.get("warnings")).asInstanceOf(InstanceOfAssertFactories.list(String.class));
    }

    /** The message that the user sees, which must come from a refusal and not from a crash. */
    static AbstractStringAssert<?> assertRefusal(String query) {
        return assertRefusal(() -> rows(query)).as(query);
    }

    static AbstractStringAssert<?> assertRefusal(ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).isNotNull().hasRootCauseInstanceOf(InfluenceException.class);
        return assertThat(thrown.getMessage());
    }

    /** As the procedure lists them when it refuses another. */
    static List<String> keysOf(String procedure) {
        String refusal =
                assertRefusal("CALL " + procedure + "('g', {noSuchKey: 1})").actual();
        return List.of(refusal.replaceAll("(?s).*The keys are (.*)\\..*", "$1").split(", ", 0));
    }
}
