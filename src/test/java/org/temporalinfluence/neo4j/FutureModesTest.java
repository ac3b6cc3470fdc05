package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.forecast.Predictor;

class FutureModesTest extends CypherTest {
    private static final String ROUNDS = "{timeProperty: 'at', snapshotDuration: 1}";
    private static final String WRITE =
            "CALL influence.future.links.write(%s, {predictor: 'LAST_SNAPSHOT', topN: 9, writeRelationshipType: 'WILL `SEND'})";

    /** The old hub has gone quiet. */
    @BeforeEach
    void createContacts() {
        createMessages("old>a@0 old>b@0 old>c@0 new>a@1 new>a@2 new>b@2");
    }

    @Test
    void allSixModesAgree() {
        String keys = "(" + ROUNDS + ", {predictor: 'LAST_SNAPSHOT', ";

        assertThat(column("CALL influence.future.stream" + keys + "seedSetSize: 1}) YIELD node RETURN node.name"))
                .containsExactly("new");
        assertThat(row("CALL influence.future.write" + keys
                        + "seedSetSize: 1, writeProperty: 'p', writeLabel: 'Seed', spreadProperty: 's'})"))
                .containsEntry("totalSpread", 3.0)
                .containsEntry("predictedLinks", 2L)
                .containsEntry("forecastFrom", 3L)
                .containsEntry("forecastTo", 4L)
                .containsEntry("warnings", List.of())
                .containsEntry(
                        "validation",
                        Map.of(
                                "predictor",
                                "LAST_SNAPSHOT",
                                "snapshot",
                                2L,
                                "averagePrecision",
                                0.5,
                                "expectedLinks",
                                1.0,
                                "trueLinks",
                                2L));
        assertThat(column("MATCH (n:Seed) RETURN [n.name, n.s]")).containsExactly(List.of("new", 3.0));
        assertThat(row("CALL influence.future.evaluate" + keys + "seeds: 'Seed'})")
                        .get("caveat"))
                .asString()
                .contains("not for what will really happen");
        assertThat(column("CALL influence.future.reach" + keys + "seeds: 'Seed'}) YIELD node RETURN node.name"))
                .containsExactlyInAnyOrder("new", "a", "b");
        assertThat((long) row("CALL influence.future.estimate(" + ROUNDS + ", {seedSetSize: 1})")
                        .get("bytesMax"))
                .isPositive();
        assertThat(
                        column(
                                "CALL influence.future.backtest" + keys
                                        + "seedSetSize: 1, folds: 2}) YIELD snapshot, seeds, realizedSpread, hindsightSpread, lastSnapshotSpread, averagePrecision RETURN [snapshot, seeds[0].name, realizedSpread, hindsightSpread, lastSnapshotSpread, averagePrecision]"))
                .containsExactly(List.of(1L, "old", 1.0, 2.0, 1.0, 0.0), List.of(2L, "new", 3.0, 3.0, 3.0, 0.5));
    }

    @Test
    void linksComeMostLikelyFirst() {
        String call = "CALL influence.future.links.stream(" + ROUNDS
                + ", {predictor: 'RECENCY', %s}) YIELD source, target, isNew WHERE NOT isNew RETURN source.name + '>' + target.name";

        assertThat(column(call.formatted("topN: 2"))).containsExactly("new>a", "new>b");
        assertThat(column(call.formatted("linkThreshold: 0"))).hasSize(5);
    }

    @Test
    void writtenLinksReplaceOnlyTheirOwnAndAreNoContacts() {
        rows("MATCH (a {name: 'a'}), (b {name: 'b'}) CREATE (a)-[:`WILL ``SEND` {at: 0, probability: 0.5}]->(b)");

        assertThat(row(WRITE.formatted(ROUNDS)))
                .containsEntry("relationshipsWritten", 2L)
                .containsEntry("relationshipsDeleted", 0L);
        assertThat(row("CALL influence.graph.project('g', " + ROUNDS + ")")).containsEntry("relationshipCount", 7L);
        assertThat(row("CALL influence.graph.project('timeless')")).containsEntry("relationshipCount", 7L);
        assertThat(row("CALL influence.graph.project('named', {relationshipTypes: 'WILL `SEND'})"))
                .containsEntry("relationshipCount", 3L);
        assertThat(row(WRITE.formatted("'g'")))
                .containsEntry("relationshipsDeleted", 2L)
                .containsEntry("warnings", List.of());
        assertThat(column("MATCH ()-[link:`WILL ``SEND`]->() RETURN link.probability"))
                .containsExactlyInAnyOrder(0.5, 1.0, 1.0);
        assertThat(row(WRITE.formatted("{timeProperty: 'at', snapshotDuration: 1, from: 7, to: 9}")))
                .containsEntry("relationshipsWritten", 0L)
                .containsEntry("relationshipsDeleted", 2L);
    }

    /** Each of 24 people writes once a day, at an hour of their own, and the data ends at six in the morning. */
    @ParameterizedTest
    @ValueSource(strings = {"", ", to: datetime('2024-01-10T06:00')"})
    void aPartialLastSnapshotIsNoCollapse(String end) {
        rows("""
    CREATE (hub) WITH hub UNWIND range(0, 23) AS hour CREATE (p) WITH hub, p, hour
    UNWIND range(0, CASE WHEN hour < 6 THEN 9 ELSE 8 END) AS day
    CREATE (p)-[:WROTE {at: datetime('2024-01-01T00:30') + duration({days: day, hours: hour})}]->(hub)
    """);
        String graph = "{relationshipTypes: 'WROTE', timeProperty: 'at'" + end + "}";

        for (Predictor predictor : Predictor.values()) {
            assertThat((double) value("CALL influence.future.links.stream(" + graph + ", {predictor: '" + predictor
                            + "'}) YIELD probability RETURN sum(probability)"))
                    .as(predictor.name())
                    .isCloseTo(24, within(1.0));
        }
        assertThat(
                        value(
                                "CALL influence.future.stats(" + graph
                                        + ", {seedSetSize: 1}) YIELD forecastFrom, forecastTo RETURN duration.inSeconds(forecastFrom, forecastTo).hours"))
                .isEqualTo(24L);
    }

    @Test
    void tooLittleHistoryOrNoLinksIsAResultWithAWarning() {
        Map<String, Object> untrained = row("CALL influence.future.stats(" + ROUNDS + ", {seedSetSize: 1})");
        Map<String, Object> noLinks = row("CALL influence.future.stats(" + ROUNDS
                + ", {seedSetSize: 1, predictor: 'RECENCY', linkThreshold: 1})");

        assertWarnings(untrained).singleElement().asString().contains("too little history", "`RECENCY`");
        assertThat((List<?>) untrained.get("seeds")).hasSize(1);
        assertWarnings(noLinks).singleElement().asString().contains("no links", "`linkThreshold`");
        assertThat(noLinks).containsEntry("seeds", List.of());
        assertThat(
                        row(
                                "CALL influence.future.stats({timeProperty: 'at', snapshotDuration: 1, from: 7}, {seedSetSize: 1})"))
                .containsEntry("forecastTo", null);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "backtest | seedSetSize: 1, folds: 3 | from 1 to 2",
                        "stats | seedSetSize: 1, linkThreshold: 1.5 | from 0 to 1",
                        "stats | seedSetSize: 1, folds: 2 | only in `backtest`",
                        "stats | seedSetSize: 1, predictor: 'SEEL' | SEAL",
                "links.stream | seedSetSize: 1 | has no seeds",
                        "links.write | writeRelationshipType: 'NEXT' | `topN` is required",
                        "links.write | topN: 1 | `writeRelationshipType` is required",
                        "links.write | topN: 1, writeRelationshipType: 'SENT' | a type of the projection"
            })
    void badInputNamesItsCause(String mode, String keys, String message) {
        assertRefusal("CALL influence.future." + mode
                        + "({relationshipTypes: 'SENT', timeProperty: 'at', snapshotDuration: 1}, {" + keys + "})")
                .contains(message);
    }

    @Test
    void itNeedsTimes() {
        assertRefusal("CALL influence.future.stats({}, {seedSetSize: 1})").contains("`timeProperty`");
    }
}
