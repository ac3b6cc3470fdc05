package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.execution.MemoryBudget;

/** What a projection keeps for later calls. */
class PreparedModelsCypherTest extends CypherTest {
    private static final String INLINE = "{timeProperty: 'at', snapshotDuration: 1}";

    @BeforeEach
    void createData() {
        createMessages("a>b@0 a>c@0 b>d@1 c>d@1 a>b@2 d>e@2 c>e@3 b>c@3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spread       | randomSeed: 3
            persistence  | minSpread: 2
            timeCritical | deadline: 2
            priority     | priorityNodes: [e], priorityThreshold: 1
            cpsir        | activeWindow: 2, propagationProbability: 0.5
            future       | predictor: 'LEARNED'
            """)
    void aNamedProjectionKeepsItsModelsUntilItGoesAndTheRowsStayTheSame(String solver, String keys) {
        String call = "MATCH (e {name: 'e'}) CALL influence." + solver + ".stats(%s, {seedSetSize: 2, " + keys
                + "}) YIELD seeds, scores, standardError, warnings RETURN [seed IN seeds | seed.name] AS names, scores, standardError, warnings";
        long before = idleBytes();
        Map<String, Object> inline = row(call.formatted(INLINE));
        assertThat(idleBytes()).isEqualTo(before);

        rows("CALL influence.graph.project('g', " + INLINE + ")");
        assertThat(row(call.formatted("'g'"))).isEqualTo(inline);
        long afterFirstCall = idleBytes();
        assertThat(afterFirstCall).isGreaterThan(before);
        assertThat(row(call.formatted("'g'"))).isEqualTo(inline);
        assertThat(idleBytes()).isEqualTo(afterFirstCall);

        rows("CALL influence.graph.project('g', {replace: true})");
        assertThat(idleBytes()).isEqualTo(before);
    }

    private static long idleBytes() {
        return MemoryBudget.OF_THIS_JVM.models().idleBytes();
    }
}
