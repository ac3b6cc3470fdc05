package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A projection through a range index, held against the same one by a scan. */
class UseIndexTest extends CypherTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    /** The night in which Berlin's clocks went back. */
    private static final Instant MIDDLE = Instant.parse("2024-10-27T01:00:00Z");

    /** A way to store a time, and the keys that it needs. */
    enum Stored {
        DATETIME(time -> time.atZone(ZoneOffset.ofHours((int) (time.getEpochSecond() / 1800 % 19) - 9))),
        LOCAL_DATETIME(time -> LocalDateTime.ofInstant(time, BERLIN)),
        DATE(time -> LocalDate.ofInstant(time, BERLIN)),
        SECONDS(Instant::getEpochSecond),
        DECIMAL_SECONDS(time -> time.toEpochMilli() / 1000.0),
        MILLISECONDS(Instant::toEpochMilli),
        NANOSECONDS(time -> time.getEpochSecond() * 1_000_000_000 + time.getNano());

        @SuppressWarnings("ImmutableEnumChecker") // They keep no state.
        final Function<Instant, Object> value;

        Stored(Function<Instant, Object> value) {
            this.value = value;
        }
    }

    @BeforeEach
    void createIndex() {
        rows("CREATE INDEX FOR ()-[r:SENT]-() ON (r.at)");
    }

    @ParameterizedTest
    @EnumSource(Stored.class)
    void everyKindOfTimeAndBoundGivesWhatAScanGives(Stored kind) {
        Random random = new Random(kind.name().hashCode());
        List<Map<String, Object>> contacts = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Stored stored = i % 5 == 0 ? Stored.values()[random.nextInt(3)] : kind;
            Instant time = nearMiddle(random);
            Object at = i % 7 == 0
                    ? List.of(stored.value.apply(time), stored.value.apply(nearMiddle(random)))
                    : stored.value.apply(time);
            contacts.add(Map.of(
                    "at", at,
                    "until",
                            Stored.DATETIME.value.apply(
                                    MIDDLE.plus(Duration.ofDays(3)).minusSeconds(i % 7 * 3600L)),
                    "source", random.nextInt(20),
                    "target", random.nextInt(20)));
        }
        TestDatabase.rows("""
                UNWIND $contacts AS contact MERGE (a:Person {name: contact.source}) MERGE (b:Person {name: contact.target})
                CREATE (a)-[:SENT {at: contact.at, until: contact.until, weight: (contact.source + 1) / 30.0}]->(b)
                """, Map.of("contacts", contacts));

        for (int trial = 0; trial < 8; trial++) {
            Instant from = nearMiddle(random);
            Stored ofBounds = random.nextBoolean() ? kind : Stored.DATETIME;
            Map<String, Object> keys = new HashMap<>(Map.of("timeZone", "Europe/Berlin", "snapshotDuration", "PT2H"));
            keys.put("from", trial % 5 == 0 ? null : ofBounds.value.apply(from));
            keys.put(
                    "to",
                    trial % 5 == 1 ? null : kind.value.apply(nearMiddle(random).plus(Duration.ofDays(trial % 2))));
            keys.put("endTimeProperty", trial % 4 == 3 ? "until" : null);

            assertThat(outcome(keys, true)).as(keys.toString()).isEqualTo(outcome(keys, false));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [1, 2.5, 3, 4, -1]                 | snapshotDuration: 1, from: 2.5, to: 4          | 2
            [1, 2.5, 3, 4, -1]                 | snapshotCount: 2, from: 0, to: 4               | 3
            [5, 1700000000, 1700000100]        | snapshotCount: 2, from: 1700000000             | 2
            [0, 999, 1000, 86400000]           | timeUnit: 'MILLISECONDS', from: 999, to: '1970-01-02' | 2
            [20240130, 20240131, 20240201]     | timeFormat: 'yyyyMMdd', from: '2024-01-31', to: 20240201 | 1
            [202401, 202402, 202403]           | timeFormat: 'yyyyMM', from: '2024-01-31', to: '2024-02-02' | 1
            [['2024-01-01', '2024-02-01'], []] | from: '2024-01-15'                             | 1
            [202401310930, 20240131, 20240201] | timeFormat: 'yyyyMMddHHmm', from: '2024-01-31'  | 3
            [20240130, 20240131, 20240201]     | timeFormat: 'yyyyMM', from: '2024-01-31', to: '2024-02-02' | 2
            [-0.0, -1]                         | snapshotDuration: 1, from: 0                   | 1
            [1700000000, 1700090000]           | snapshotDuration: 'P1D'                        | 2
            [1700000000]                       | from: '2030-01-01', to: '2030-01-03'           | 0
            """)
    void soDoOtherWaysToCount(String times, String keys, long relationships) {
        rows("UNWIND " + times + " AS at CREATE ()-[:SENT {at: at}]->()");
        String snapshots = "CALL influence.graph.snapshots({timeProperty: 'at', " + keys + "%s})";

        assertThat(rows(snapshots.formatted(", useIndex: true"))).isEqualTo(rows(snapshots.formatted("")));
        assertThat(row(project(keys))).containsEntry("relationshipCount", relationships);
    }

    @Test
    void whatLiesOutsideTheWindowOrHasNoTimeIsNeitherCheckedNorCounted() {
        rows("""
                UNWIND [1704067200, 0, 1704153600, 1604067200000, true, '', null] AS at
                CREATE ()-[:SENT {at: at, weight: CASE at WHEN 1704067200 THEN 1 ELSE 'heavy' END}]->()
                """);

        Map<String, Object> projected =
                row(project("from: 1704067200, to: 1704153600, relationshipProperties: 'weight'"));

        assertThat(projected)
                .containsAllEntriesOf(
                        Map.of("relationshipCount", 1L, "skippedRelationships", 0L, "warnings", List.of()));
    }

    @Test
    void theHistoryOutsideTheWindowIsNotRead() {
        rows("UNWIND range(1, 3000) AS at CREATE ()-[:SENT {at: at}]->()");
        Role counting = new Role().hidingLabel("Secret");

        assertThat(counting.row(project("relationshipTypes: 'SENT', snapshotDuration: 1, from: 1000, to: 1010")))
                .containsEntry("relationshipCount", 10L);
        assertThat(counting.nodesRead).hasValueBetween(20, 1000);
    }

    @Test
    void theCallersUncommittedRelationshipsAreFound() {
        assertThat(value("CREATE ()-[:SENT {at: 3}]->() WITH 1 AS done " + project("snapshotDuration: 1, from: 3")
                        + " YIELD arcCount RETURN arcCount"))
                .isEqualTo(1L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '2024-01-01'       | from: '2024-01-01'                           | stored as text
            '1704067200'       | from: '2024-01-01', onInvalidTime: 'SKIP'    | stored as text
            '01/02/2024'       | from: '2024-01-01'                           | stored as text
            31012024           | from: '2024-01-01', timeFormat: 'ddMMyyyy'   | stored as digits
            1704067200000      | from: 1704067200, to: 1704153600             | The times count MILLISECONDS
            20240101           | from: '2024-01-01'                           | no one unit
            date('2024-01-01') | from: 0, snapshotDuration: 1                 | times must be numbers too
            """)
    void timesThatTheIndexCannotFindAreAnErrorAndNoEmptyWindow(String time, String keys, String message) {
        rows("CREATE ()-[:SENT {at: " + time + "}]->()");

        assertRefusal(project(keys)).contains(message);
    }

    @Test
    void numbersOfNoUnitAreAnErrorWhereTheyCouldLieInTheWindow() {
        rows("UNWIND [41731200, 1102464000] AS at CREATE ()-[:SENT {at: at}]->()");

        assertRefusal(project("from: '1971-01-01', snapshotDuration: 'P1Y'")).contains("no one unit");
        assertThat(row(project("from: '2004-01-01'"))).containsEntry("relationshipCount", 1L);
        rows("CREATE ()-[:SENT {at: 9000000000}]->()");
        assertRefusal(project("from: '2004-01-01'")).contains("no one unit");
        assertThat(row(project("from: '2004-01-01', to: '2005-01-01'"))).containsEntry("relationshipCount", 1L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1704067200         | SENT   | 1704067200000 | no one unit
            date('2024-01-01') | SENT   | 1704067200000 | The times count MILLISECONDS
            date('2020-01-01') | SENT   | 1704067200000 | The times count MILLISECONDS
            1704067200         | CALLED | 20240101      | no one unit
            """)
    void aSecondUnitIsAnErrorAndNoSmallerWindow(String time, String otherType, String otherTime, String message) {
        rows("CREATE INDEX FOR ()-[r:CALLED]-() ON (r.at)");
        rows("CREATE ()-[:SENT {at: %s}]->(), ()-[:%s {at: %s}]->()".formatted(time, otherType, otherTime));

        assertRefusal(project("from: 1704067200, to: 1704153600")).contains(message);
    }

    @Test
    void theTimesOfOtherNodesPlayNoPart() {
        rows("UNWIND [1704067200, 1704069300] AS at CREATE (:Person)-[:SENT {at: at}]->(:Person)");
        rows("UNWIND [5, 'text'] AS at CREATE (:Robot)-[:SENT {at: at}]->(:Robot)");

        assertThat(row(project("nodeLabels: 'Person', snapshotCount: 2, from: 1704067200")))
                .containsEntry("to", ZonedDateTime.parse("2024-01-01T00:35Z"));
    }

    @Test
    @Timeout(60)
    void anIndexThatIsNotCommittedIsNotWaitedFor() {
        try (Transaction transaction = TestDatabase.service().beginTx()) {
            transaction.execute("CREATE INDEX FOR ()-[r:CALLED]-() ON (r.at)");

            assertRefusal(() -> transaction
                            .execute(project("relationshipTypes: 'CALLED'"))
                            .next())
                    .contains("Commit that first");
        }
    }

    @Test
    void textThatIsNoTimeCanBeSkipped() {
        rows("UNWIND [date('2024-01-01'), 'n/a'] AS at CREATE ()-[:SENT {at: at}]->()");

        assertThat(row(project("from: '2024-01-01', onInvalidTime: 'SKIP'")))
                .containsAllEntriesOf(Map.of("relationshipCount", 1L, "skippedRelationships", 1L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CALLED", "is in", "a`]->() DELETE r //", "b\\u0060]->() DELETE r //", "c\\u005Cu0060%s$x"})
    void aMissingIndexIsNamedWithTheStatementThatCreatesIt(String name) {
        try (Transaction transaction = TestDatabase.service().beginTx()) {
            transaction
                    .createNode()
                    .createRelationshipTo(transaction.createNode(), RelationshipType.withName(name))
                    .setProperty(name, 1);
            transaction.commit();
        }
        Supplier<List<Map<String, Object>>> arcs = () -> TestDatabase.rows(
                "CALL influence.graph.snapshots({timeProperty: $name, snapshotDuration: 1, useIndex: true}) YIELD arcCount",
                Map.of("name", name));

        String message =
                assertRefusal(arcs::get).contains("needs a range index").actual();
        rows(message.substring(message.indexOf("CREATE INDEX"), message.indexOf(", or leave")));

        assertThat(arcs.get()).containsExactly(Map.of("arcCount", 1L));
    }

    @Test
    void onlyARangeIndexOnTheTimeAloneServes() {
        rows("CREATE INDEX FOR ()-[r:CALLED]-() ON (r.at, r.until)");
        rows("CREATE TEXT INDEX FOR ()-[r:CALLED]-() ON (r.at)");

        assertRefusal(project("relationshipTypes: ['SENT', 'CALLED']")).contains("FOR ()-[r:CALLED]-() ON (r.at)");
        assertRefusal("CALL influence.graph.project('g', {useIndex: true})").contains("without a `timeProperty`");
    }

    @Test
    void aLargeScanThatIsMostlyOutsideTheWindowPointsToTheIndex() {
        // Rolling back is far quicker than deleting.
        try (Transaction transaction = TestDatabase.service().beginTx()) {
            transaction.execute(
                    "CREATE (a), (b) WITH a, b UNWIND range(1, 60000) AS at CREATE (a)-[:CALLED {at: at}]->(b)");
            String scan =
                    "CALL influence.graph.project('g', {replace: true, timeProperty: 'at', snapshotDuration: 1000, from: %d})";

            assertWarnings(transaction.execute(scan.formatted(50_001)).next())
                    .singleElement()
                    .asString()
                    .contains("50,000 of the 60,000", "`useIndex: true`")
                    .endsWith("CREATE INDEX IF NOT EXISTS FOR ()-[r:CALLED]-() ON (r.at)");
            assertWarnings(transaction.execute(scan.formatted(20_000)).next()).isEmpty();

            transaction.execute("CREATE ()-[:CALLED]->()");
            assertWarnings(transaction
                            .execute(scan.formatted(50_001).replace("})", ", onInvalidTime: 'SKIP'})"))
                            .next())
                    .anyMatch(warning -> warning.startsWith("50,000 of the 60,001"));
        }
    }

    /** On a half hour, or a moment beside one, so that many times fall on the window's edges. */
    private static Instant nearMiddle(Random random) {
        int halfHours = random.nextBoolean() ? random.nextInt(-4, 5) : random.nextInt(-96, 97);
        return MIDDLE.plusSeconds(1800L * halfHours)
                .plusNanos(List.of(0, 0, -1, 999, -1000).get(random.nextInt(5)));
    }

    /** The snapshots and a solver's row, or the refusal of a window that ends before it starts. */
    private static Object outcome(Map<String, Object> keys, boolean useIndex) {
        Map<String, Object> graph = new HashMap<>(keys);
        graph.putAll(Map.of("timeProperty", "at", "useIndex", useIndex));
        try {
            return TestDatabase.rows("""
                    CALL influence.graph.snapshots($graph) YIELD from, to, activeNodes, arcCount
                    WITH collect([from, to, activeNodes, arcCount]) AS snapshots
                    CALL influence.cpsir.stats($graph,
                      {seedSetSize: 2, algorithm: 'DEGREE', probabilityProperty: 'weight', monteCarloSimulations: 128})
                    YIELD seeds, scores RETURN snapshots, seeds, scores
                    """, Map.of("graph", graph));
        } catch (QueryExecutionException refused) {
            assertThat(refused).hasMessageContaining("`from` must be before `to`");
            return refused.getMessage();
        }
    }

    private static String project(String keys) {
        return "CALL influence.graph.project('g', {replace: true, useIndex: true, timeProperty: 'at', " + keys + "})";
    }
}
