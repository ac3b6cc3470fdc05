package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How times are read and cut into snapshots. */
class TimeValuesTest extends CypherTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    datetime('2024-01-31T10:30+01:00')         |                                           | 2024-01-31T09:30:00Z
                    localdatetime('2024-01-31T09:30')          |                                           | 2024-01-31T09:30:00Z
                    localdatetime('2024-01-31T10:30')          | , timeZone: '+01:00'                      | 2024-01-31T10:30:00+01:00
                    date('1492-10-12')                         |                                           | 1492-10-12T00:00:00Z
                    '2024-01-31'                               |                                           | 2024-01-31T00:00:00Z
                    '2024-01'                                  |                                           | 2024-01-01T00:00:00Z
                    ' 2024-01-31 09:30:05.75 '                 |                                           | 2024-01-31T09:30:05Z
                    '2024-01-31T10:30+0100'                    |                                           | 2024-01-31T09:30:00Z
                    '2024-01-31 10:30:00+01'                   |                                           | 2024-01-31T09:30:00Z
                    '2024-01-31T10:30:00+01:00[Europe/Berlin]' |                                           | 2024-01-31T09:30:00Z
                    '20240131T093000Z'                         |                                           | 2024-01-31T09:30:00Z
                    '2024-01-31T09'                            |                                           | 2024-01-31T09:00:00Z
                    '2024-W05-3'                               |                                           | 2024-01-31T00:00:00Z
                    '2024-031T09:30:00,5Z'                     |                                           | 2024-01-31T09:30:00Z
                    2024013109                                 | , timeFormat: 'yyyyMMddHH'                | 2024-01-31T09:00:00Z
                    1706693400                                 |                                           | 2024-01-31T09:30:00Z
                    1706693400.999                             |                                           | 2024-01-31T09:30:00Z
                    '1706693400000'                            |                                           | 2024-01-31T09:30:00Z
                    1706693400000000                           |                                           | 2024-01-31T09:30:00Z
                    1706693400999999999                        |                                           | 2024-01-31T09:30:00Z
                    -1                                         | , timeUnit: 'milliseconds'                | 1969-12-31T23:59:59Z
                    '31/01/2024 9:30 pm'                       | , timeFormat: 'dd/MM/yyyy h:mm a'         | 2024-01-31T21:30:00Z
                    '2024-01-31'                               | , timeFormat: 'dd/MM/yyyy'                | 2024-01-31T00:00:00Z
                    2024                                       | , timeFormat: 'yyyy'                      | 2024-01-01T00:00:00Z
                    """)
    void everyKindOfValueIsRead(String time, String keys, String second) {
        createAt(time);
        assertThat(starts("snapshotDuration: 'PT1S'" + (keys == null ? "" : keys)))
                .containsExactly(second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    'P1D'                | 2024-02-14T00:00:00Z
                    'p3d'                | 2024-02-14T00:00:00Z
                    'P1W'                | 2024-02-12T00:00:00Z
                    duration({days: 14}) | 2024-02-12T00:00:00Z
                    duration('P3M')      | 2024-02-01T00:00:00Z
                    'P1Y'                | 2024-01-01T00:00:00Z
                    'PT6H'               | 2024-02-14T12:00:00Z
                    'P1DT12H'            | 2024-02-14T00:00:00Z
                    """)
    void theFirstSnapshotStartsOnARoundTime(String duration, String start) {
        createAt("'2024-02-14T15:47'");
        assertThat(starts("snapshotDuration: " + duration)).containsExactly(start);
    }

    @Test
    void daysStayAtLocalMidnightAcrossAClockChange() {
        createAt("'2024-03-30T12:00'", "datetime('2024-03-31T22:30Z')");
        assertThat(starts("timeZone: 'Europe/Berlin'"))
                .containsExactly(
                        "2024-03-30T00:00:00+01:00[Europe/Berlin]",
                        "2024-03-31T00:00:00+01:00[Europe/Berlin]",
                        "2024-04-01T00:00:00+02:00[Europe/Berlin]");
        assertThat(arcs("timeZone: 'Europe/Berlin'")).containsExactly(1L, 0L, 1L);
    }

    @Test
    void monthsFromThe31stReturnToIt() {
        createAt("'2024-03-31'");
        assertThat(starts("snapshotDuration: 'P1M', from: date('2024-01-31')"))
                .containsExactly("2024-01-31T00:00:00Z", "2024-02-29T00:00:00Z", "2024-03-31T00:00:00Z");
    }

    @Test
    void theWindowIsHalfOpen() {
        createMessages("a>b@0 b>a@0 b>c@10");
        assertThat(project("snapshotDuration: 10, from: 0, to: 10"))
                .containsAllEntriesOf(Map.of(
                        "relationshipCount",
                        2L,
                        "arcCount",
                        2L,
                        "nodeCount",
                        2L,
                        "snapshotCount",
                        1L,
                        "from",
                        0L,
                        "to",
                        10L));
    }

    @Test
    void aPartialLastSnapshotIsKept() {
        createAt("0", "10", "25");
        assertThat(arcs("snapshotDuration: 10")).containsExactly(1L, 1L, 1L);
        assertThat(project("snapshotDuration: 10, from: -5, to: 42"))
                .containsAllEntriesOf(Map.of("snapshotCount", 5L, "to", 42L));
    }

    @Test
    void decimalStepsDoNotDrift() {
        createAt("-0.1", "0.3", "'0.29'");
        assertThat(arcs("snapshotDuration: 0.1")).containsExactly(1L, 0L, 0L, 1L, 1L);
    }

    @Test
    void equalSlicesIncludeTheLastEventAndNeedNoUnit() {
        createAt("0", "49", "50", "100");
        assertThat(arcs("snapshotCount: 4")).containsExactly(1L, 1L, 1L, 1L);
        assertThat(starts("snapshotCount: 4")).containsExactly("0", "25", "50", "75");
        assertThat(arcs("snapshotCount: 2, from: 40, to: 60")).containsExactly(1L, 1L);
        assertThat(starts("snapshotCount: 2, timeUnit: 'SECONDS'"))
                .containsExactly("1970-01-01T00:00:00Z", "1970-01-01T00:00:50Z");
    }

    @Test
    void kindsMixAndBoundsTakeAnyOfThem() {
        createAt("date('2024-01-01')", "'2024-01-02 08:00'", "1704240000", "datetime('2024-01-04T00:00Z')");
        assertThat(arcs("from: 1704153600, to: '2024-01-04'")).containsExactly(1L, 1L);
        assertRefusal(call("to: 20240104")).contains("SECONDS", "20240104");
        assertRefusal(call("from: 1704153600000")).contains("SECONDS", "1704153600000");
    }

    @Test
    void aListGivesOneContactForEachTime() {
        createAt("[0, 1, 1, 7]", "[]");
        assertThat(arcs("snapshotDuration: 1, to: 3")).containsExactly(1L, 1L, 0L);
        assertThat(project("snapshotDuration: 1, to: 3")).containsEntry("relationshipCount", 1L);
    }

    @Test
    void anIntervalIsInEverySnapshotThatItTouches() {
        rows("CREATE ()-[:SENT {at: 5, until: 20}]->(), ()-[:SENT {at: 15}]->(), ()-[:SENT {at: 30, until: 30}]->()");
        String keys = "snapshotDuration: 10, endTimeProperty: 'until'";
        assertThat(arcs(keys)).containsExactly(1L, 2L, 1L, 2L);
        assertThat(arcs(keys + ", from: 20, to: 50")).containsExactly(1L, 2L, 1L);
        assertThat(arcs(keys + ", from: 100")).containsExactly(1L);
        rows("CREATE ()-[:SENT {at: 9, until: 8}]->()");
        assertRefusal(call(keys)).contains("`at` is 9 and its end 8", "ends before it starts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            date('2024-01-01')  | date('2024-01-05') | date('9999-12-31')                |
            date('2024-01-01')  | date('2024-01-05') | datetime('9999-12-31T23:59:59Z')  |
            date('2024-01-01')  | date('2024-01-05') | localdatetime('2201-01-01T00:00') | , timeZone: '+09:00'
            date('2024-01-01')  | date('2024-01-05') | date('+999999999-12-31')          |
            date('2024-01-01')  | date('2024-01-05') | 9223372036854775807               |
            date('2024-01-01')  | date('2024-01-05') | 253402300799                      |
            '2024-01-01'        | '2024-01-05'       | '2999-12-31'                      |
            '2024-01-01'        | '2024-01-05'       | 'infinity'                        |
            '01/01/2024'        | '05/01/2024'       | '31/12/9999'                      | , timeFormat: 'dd/MM/yyyy'
            20240101            | 20240105           | 99991231                          | , timeFormat: 'yyyyMMdd'
            20240101            | 20240105           | 9223372036854775807               | , timeFormat: 'yyyyMMdd'
            1704067200          | 1704412800         | 9223372036854775807               |
            1704067200          | 1704412800         | '9223372036854775807'             |
            1704067200          | 1704412800         | 253402300799                      |
            1704067200          | 1704412800         | 9999999999                        |
            1704067200          | 1704412800         | 253402300799000                   | , timeUnit: 'SECONDS'
            1704067200000       | 1704412800000      | 253402300799000                   |
            1704067200000000000 | 1704412800000000000 | 9223372036854775807              |
            0                   | 345600             | 1000000000000                     | , timeUnit: 'SECONDS'
            1                   | 5                  | 9223372036854775807               | , snapshotDuration: 1
            946684800           | 947030400          | 999999999999                      | , timeUnit: 'SECONDS', to: '2000-01-06'
            1                   | 5                  | date('9999-12-31')                | , snapshotCount: 5
            1                   | 5                  | 1.0 / 0                           | , snapshotCount: 5
            """)
    void anEndThatMeansStillHoldsIsAsAMissingOne(String first, String last, String end, String more) {
        rows("CREATE ()-[:SENT {at: %s, until: %s}]->(), ()-[:SENT {at: %s}]->()".formatted(first, end, last));
        String keys = "endTimeProperty: 'until'" + (more == null ? "" : more);

        assertThat(arcs(keys)).containsExactly(1L, 1L, 1L, 1L, 2L);
        assertWarnings(project(keys)).singleElement().asString().contains("Read 1 end time as \"still holds\"");
    }

    @Test
    void realEndsAreKeptHoweverLate() {
        rows("CREATE ()-[:SENT {at: date('2199-01-01'), until: date('2200-12-31')}]->()");
        assertThat(arcs("snapshotDuration: 'P1Y', endTimeProperty: 'until'")).containsExactly(1L, 1L);

        rows("MATCH ()-[r]->() SET r.at = date('2300-01-01'), r.until = date('2303-01-01')");
        assertThat(arcs("snapshotDuration: 'P1Y', endTimeProperty: 'until'")).containsExactly(1L, 1L, 1L);
        assertWarnings(project("snapshotDuration: 'P1Y', endTimeProperty: 'until'"))
                .isEmpty();
    }

    @Test
    void plainNumbersThatLookLikeFarDatesAreRealEnds() {
        rows("CREATE ()-[:SENT {at: 0, until: 10}]->(), ()-[:SENT {at: 1000000000, until: 2000000000}]->()");
        String keys = "endTimeProperty: 'until', snapshotCount: 4";
        assertThat(arcs(keys + ", from: 0, to: 600000000000")).containsExactly(2L, 0L, 0L, 0L);

        rows("MATCH ()-[r {until: 2000000000}]->() SET r.until = 8000000000");
        rows("CREATE ()-[:SENT {at: 40000000000, until: 41000000000}]->()");
        assertThat(arcs(keys)).containsExactly(2L, 0L, 0L, 1L);
        assertWarnings(project(keys)).isEmpty();
    }

    @Test
    void anEndInAnotherUnitIsAnErrorUnlessItIsPastTheWindow() {
        rows("CREATE ()-[:SENT {at: 1704067200, until: 1704412800000}]->()");

        assertRefusal(call("endTimeProperty: 'until'")).contains("from 1704067200 to 1704412800000");
        assertRefusal(call("endTimeProperty: 'until', to: '2024-01-09'")).contains("no one unit");
        assertThat(arcs("endTimeProperty: 'until', to: '2024-01-03'")).containsExactly(1L, 1L);
        assertThat(arcs("endTimeProperty: 'until', to: 1704240000, timeUnit: 'SECONDS'"))
                .containsExactly(1L, 1L);
    }

    @Test
    void aPatternThatFitsOnlySomeIsoTextsIsRefused() {
        createAt("'2024-01-02 09:05:00'", "'2024-01-03 10:45:00'");

        assertRefusal(call("timeFormat: 'yyyy-mm-dd HH:MM:ss', onInvalidTime: 'SKIP'"))
                .contains(
                        "'2024-01-02 09:05:00' is 2024-05-02T09:01Z by the pattern, but 2024-01-02T09:05Z by ISO-8601")
                .contains("'2024-01-03 10:45:00' fits only ISO-8601", "`mm`", "`YYYY`", "`hh` without `a`");
        assertThat(arcs("timeFormat: 'yyyy-MM-dd HH:mm:ss'")).containsExactly(1L, 1L);
        assertRefusal(call("timeFormat: 'YYYY-MM-dd HH:mm:ss'")).contains("`YYYY`");
        assertRefusal(call("timeFormat: 'yyyy-MM-dd hh:mm:ss'")).contains("`hh` without `a`");

        rows("MATCH ()-[r]->() WHERE r.at CONTAINS '45' DELETE r");
        assertWarnings(project("timeFormat: 'yyyy-mm-dd HH:MM:ss'"))
                .singleElement()
                .asString()
                .contains("Check the");
    }

    @Test
    void aPatternThatAllTextsFollowMayDifferFromIso() {
        createAt("'2024-12-01'", "'2024-13-01'");

        assertThat(starts("timeFormat: 'yyyy-dd-MM', to: '2024-01-14'"))
                .containsExactly("2024-01-12T00:00:00Z", "2024-01-13T00:00:00Z");
        createAt("'2024-01-14'");
        assertRefusal(call("timeFormat: 'yyyy-dd-MM'")).contains("'2024-12-01' is 2024-01-12", "'2024-01-14'");
    }

    @Test
    void equalSlicesRunToTheLastEnd() {
        rows("CREATE ()-[:SENT {at: 0, until: 10}]->(), ()-[:SENT {at: 10, until: 20}]->()");
        assertThat(arcs("snapshotCount: 2, endTimeProperty: 'until'")).containsExactly(1L, 1L);
        assertThat(project("snapshotCount: 2, endTimeProperty: 'until'")).containsEntry("to", 20L);
    }

    @Test
    void mixedUnitsAreRefusedWithTheirRange() {
        createAt("1700000000", "1700000000000");
        assertRefusal(call("snapshotDuration: 'P1D'")).contains("from 1700000000 to 1700000000000", "timeUnit");
        assertRefusal(call("snapshotCount: 5")).contains("from 1700000000 to 1700000000000");
        assertRefusal(call("timeUnit: 'SECONDS'")).contains("1700000000000", "thousands of years");
    }

    @Test
    void numbersThatSpellDatesNeedAFormat() {
        createAt("20240131", "20240201");
        assertRefusal(call("snapshotDuration: 'P1D'")).contains("timeFormat");
        assertThat(arcs("timeFormat: 'yyyyMMdd'")).containsExactly(1L, 1L);
        rows("MATCH ()-[r]->() SET r.at = r.at * 10000 + 1200");
        assertWarnings(project("snapshotDuration: 'P1D'"))
                .singleElement()
                .asString()
                .contains("202401311200", "timeFormat");
    }

    @Test
    void dayOrMonthIsNeverGuessed() {
        createAt("'01/02/2024'", "'30/02/2024'");
        assertRefusal(call("snapshotDuration: 'P1D'")).contains("/02/2024'", "timeFormat");
        assertRefusal(call("timeFormat: 'dd/MM/yyyy'")).contains("'30/02/2024'");
    }

    @Test
    void invalidTimesFailOrAreCounted() {
        createAt("datetime('2024-01-01T10:00Z')", "'2024-01-02T10:00'", "''", "null");
        List<Object> bad = column("MATCH ()-[r]->() WHERE r.at IS NULL OR r.at = '' RETURN elementId(r)");
        assertRefusal(call("onInvalidTime: 'FAIL'"))
                .containsAnyOf(bad.get(0) + ":", bad.get(1) + ":")
                .contains("SKIP");

        Map<String, Object> skipped = project("onInvalidTime: 'SKIP'");
        assertThat(skipped).containsAllEntriesOf(Map.of("relationshipCount", 2L, "skippedRelationships", 2L));
        assertWarnings(skipped).singleElement().asString().contains("Skipped 2");
    }

    @Test
    void snapshotsCountTheirActiveNodes() {
        createMessages("a>b@0 a>c@0 a>b@0 d>d@1 c>d@2");
        assertThat(
                        column(
                                "CALL influence.graph.snapshots({timeProperty: 'at', snapshotDuration: 1}) YIELD snapshot, from, to, activeNodes, arcCount RETURN [snapshot, from, to, activeNodes, arcCount]"))
                .containsExactly(List.of(0L, 0L, 1L, 3L, 2L), List.of(1L, 1L, 2L, 0L, 0L), List.of(2L, 2L, 3L, 2L, 1L));
    }

    private static void createAt(String... times) {
        for (String time : times) {
            rows("CREATE ()-[:SENT {at: " + time + "}]->()");
        }
    }

    private static String call(String keys) {
        return "CALL influence.graph.project('g', {replace: true, timeProperty: 'at', " + keys + "})";
    }

    private static Map<String, Object> project(String keys) {
        return row(call(keys));
    }

    private static List<Object> starts(String keys) {
        return column(
                "CALL influence.graph.snapshots({timeProperty: 'at', " + keys + "}) YIELD from RETURN toString(from)");
    }

    private static List<Object> arcs(String keys) {
        return column(
                "CALL influence.graph.snapshots({timeProperty: 'at', " + keys + "}) YIELD arcCount RETURN arcCount");
    }
}
