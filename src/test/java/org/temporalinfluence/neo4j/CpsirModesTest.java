package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpsirModesTest extends CypherTest {
    private static final String ROUNDS = "{timeProperty: 'at', snapshotDuration: 1, from: 0}";
    private static final String SURE = "propagationProbability: 1, reinforcement: 1000, ";

    @BeforeEach
    void createContacts() {
        createMessages("a>b@1 b>c@3 b>d@3");
    }

    @Test
    void allSixModesAgree() {
        String keys = "(" + ROUNDS + ", {" + SURE + "activeWindow: 2, ";

        assertThat(column("CALL influence.cpsir.stream" + keys + "seedSetSize: 1}) YIELD node RETURN node.name"))
                .containsExactly("a");
        assertThat(row("CALL influence.cpsir.write" + keys
                        + "seedSetSize: 1, writeProperty: 'p', writeLabel: 'Seed', spreadProperty: 's'})"))
                .containsEntry("spreadBySnapshot", List.of(1.0, 2.0, 2.0, 4.0))
                .containsEntry("activeBySnapshot", List.of(1.0, 1.0, 1.0, 1.0))
                .containsEntry("warnings", List.of());
        assertThat(column("MATCH (n:Person) RETURN round(n.s) ORDER BY n.name")).containsExactly(4.0, 1.0, 1.0, 1.0);
        assertThat(row("CALL influence.cpsir.evaluate" + keys + "seeds: 'Seed', rule: 'original'})"))
                .containsEntry("totalSpread", 4.0);
        assertThat(column("CALL influence.cpsir.reach" + keys
                        + "seeds: 'Seed'}) YIELD node, via RETURN coalesce(via.name, '') + node.name"))
                .containsExactlyInAnyOrder("a", "ab", "bc", "bd");
        assertThat((long) row("CALL influence.cpsir.estimate" + keys + "seedSetSize: 1})")
                        .get("bytesMax"))
                .isPositive();
        assertThat(value("CALL influence.cpsir.stats" + keys
                        + "seedSetSize: 1}) YIELD configuration CALL influence.cpsir.stats(" + ROUNDS
                        + ", configuration) YIELD totalSpread RETURN totalSpread"))
                .isEqualTo(4.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "snapshotDuration: 'PT1H' | null | 5",
                "snapshotDuration: 'PT1H' | 'P1D' | 24",
                "snapshotDuration: 'PT1H' | duration({minutes: 150}) | 2",
                "snapshotDuration: 'P1D' | 'P1M' | 30",
                "snapshotCount: 4 | 'P1D' | 2"
            })
    void aWindowResolvesToWholeSnapshots(String slicing, String window, long snapshots) {
        rows("MATCH ()-[sent]->() SET sent.at = datetime('2024-01-01') + duration({days: sent.at - 1})");

        assertThat(value("CALL influence.cpsir.stats({timeProperty: 'at', " + slicing
                        + "}, {seedSetSize: 1, activeWindow: " + window
                        + "}) YIELD configuration RETURN configuration.activeWindow"))
                .isEqualTo(snapshots);
        assertRefusal("CALL influence.cpsir.stats({timeProperty: 'at', " + slicing
                        + "}, {seedSetSize: 1, activeWindow: 'PT30M'})")
                .contains("`activeWindow`", "at least one snapshot");
    }

    @Test
    void aWindowThatClosesTooEarlyIsNamed() {
        rows("MATCH (b {name: 'b'}) SET b:Late");

        assertWarnings(row("CALL influence.cpsir.stats(" + ROUNDS + ", {" + SURE + "seedSetSize: 1, activeWindow: 1})"))
                .singleElement()
                .asString()
                .contains("`activeWindow`", "snapshot 1");
        assertWarnings(row(
                        "CALL influence.cpsir.evaluate(" + ROUNDS + ", {" + SURE + "seeds: 'Late', activeWindow: 3})"))
                .singleElement()
                .asString()
                .contains("`activeWindow`", "snapshot 3");
        assertWarnings(row("CALL influence.cpsir.evaluate(" + ROUNDS
                        + ", {propagationProbability: 0.001, seeds: 'Late', activeWindow: 4})"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "model: 'IC' | a model of its own",
                "repeatedContacts: 'EACH' | every contact tries",
                "activeWindow: 0 | `activeWindow` must be",
                "activeWindow: 0.5 | `activeWindow` must be",
                "activeWindow: 'P1D' | plain numbers",
                "reinforcement: 0 | above 0",
                "decay: -1 | at least 0",
                "dormancy: 1.5 | from 0 to 1",
                "propagationProbability: 'WEIGHTED_CASCADE' | a number from 0 to 1",
                "snapshotFraction: 0 | above 0 and at most 1",
                "snapshotFraction: 0.5, algorithm: 'DEGREE' | no effect",
                "rule: 'REFRSH' | REFRESH"
            })
    void badInputNamesItsCause(String keys, String message) {
        assertRefusal("CALL influence.cpsir.stats(" + ROUNDS + ", {seedSetSize: 1, " + keys + "})")
                .contains(message);
    }

    @Test
    void itNeedsTimesButNoArcs() {
        assertRefusal("CALL influence.cpsir.stats({}, {seedSetSize: 1})").contains("`timeProperty`");
        assertThat(
                        row(
                                "CALL influence.cpsir.stats({timeProperty: 'at', snapshotDuration: 1, from: 7, to: 9}, {seedSetSize: 1})"))
                .containsEntry("seeds", List.of())
                .containsEntry("spreadBySnapshot", List.of(0.0, 0.0));
    }
}
