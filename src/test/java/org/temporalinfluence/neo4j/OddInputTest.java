package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.graphdb.Transaction;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.reference.RandomCases;

/**
 * Seeded random configurations and time values: each gives a result or a named error. The timeout only turns a hang
 * into a failure.
 */
@Timeout(300)
class OddInputTest extends CypherTest {
    private static final List<Object> ODD = List.of(
            0,
            1,
            2,
            -1,
            3,
            0.5,
            1e-300,
            1e300,
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            Integer.MAX_VALUE,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            true,
            "",
            " ",
            "Person",
            "at",
            "name",
            "SENT",
            "`",
            "\0",
            "P1D",
            "PT1S",
            "P999999999Y",
            "-P1D",
            "2024-01-31",
            "+999999999-12-31",
            "1e400",
            "dd/MM/yyyy",
            "'",
            "UTC",
            "LT",
            "EACH",
            "LOGIN",
            "OBSERVED",
            "RANDOM",
            "DEGREE",
            "CELF",
            "SCOL",
            "EXACT",
            "SAR",
            "MIA_M",
            "SEAL",
            "ORIGINAL",
            "SKIP",
            "UNDIRECTED",
            "SECONDS",
            "TRIVALENCY",
            "AUTO",
            List.of(),
            List.of(1, 2),
            List.of("Person"),
            Map.of("a", 1),
            Duration.ofDays(2),
            Duration.ZERO,
            LocalDate.MAX,
            LocalDate.of(2024, 1, 1),
            LocalTime.NOON,
            LocalDateTime.MIN);
    private static final Map<String, Map<String, Object>> NEEDED = new TreeMap<>(Map.of(
            "spread",
            Map.of(),
            "persistence",
            Map.of("coverage", 0.5),
            "timeCritical",
            Map.of("deadline", 3),
            "priority",
            Map.of("priorityNodes", "Person", "priorityThreshold", 2),
            "cpsir",
            Map.of(),
            "future",
            Map.of()));
    private static final Map<String, Map<String, Object>> MODES = new TreeMap<>(Map.of(
            "stats",
            Map.of("seedSetSize", 2),
            "write",
            Map.of("seedSetSize", 2, "writeProperty", "p"),
            "estimate",
            Map.of("seedSetSize", 2),
            "evaluate",
            Map.of("seeds", "Person"),
            "reach",
            Map.of("seeds", "Person")));

    private final Random random = new Random(Long.getLong("influence.seed", 1));
    private final List<String> failures = new ArrayList<>();
    private int results;

    @BeforeEach
    void createContacts() {
        createMessages("a>b@0 b>c@1 c>a@1 a>d@2 d>b@3 a>b@3");
    }

    @Test
    void solverKeys() {
        rows("CALL influence.graph.project('g', {timeProperty: 'at', snapshotDuration: 1})");
        Map<String, Map<String, Object>> calls = new TreeMap<>();
        NEEDED.forEach(
                (solver, needed) -> MODES.forEach((mode, own) -> calls.put(solver + "." + mode, merged(needed, own))));
        calls.put("priority.next", merged(NEEDED.get("priority"), MODES.get("stats")));
        calls.put("priority.simulate", calls.get("priority.next"));
        calls.put("future.backtest", Map.of("seedSetSize", 1, "folds", 2));
        calls.put("future.links.write", Map.of("topN", 2, "writeRelationshipType", "NEXT"));
        calls.forEach((procedure, valid) -> tryOddKeys(
                "CALL influence." + procedure + "('g', $keys)", merged(valid, Map.of("timeLimit", 0.05)), 120));

        assertThat(failures).isEmpty();
        assertThat(results).isGreaterThan(200);
    }

    @Test
    void projectionKeys() {
        for (Map<String, Object> valid : List.<Map<String, Object>>of(
                Map.of("snapshotDuration", 1), Map.of("timeUnit", "SECONDS"), Map.of("snapshotCount", 2))) {
            tryOddKeys(
                    "CALL influence.future.stats($keys, {seedSetSize: 1})",
                    merged(valid, Map.of("timeProperty", "at")),
                    500);
        }

        assertThat(failures).isEmpty();
        assertThat(results).isGreaterThan(50);
    }

    @Test
    void timeValues() {
        for (int i = 0; i < 1500; i++) {
            Map<String, Object> keys = RandomCases.oneOf(
                    random,
                    List.of(
                            Map.of(),
                            Map.of("snapshotCount", 3),
                            Map.of("snapshotDuration", 2),
                            Map.of("timeUnit", "NANOSECONDS"),
                            Map.of("onInvalidTime", "SKIP", "snapshotDuration", "P1M")));
            attempt(
                    "MATCH (a)-[r {at: 1}]->(b) WITH a, b, $times[CASE a.name WHEN 'b' THEN 0 ELSE 1 END] AS time RETURN influence.graph.project('g', a, b, CASE WHEN $lasts THEN {time: time, endTime: $times[1]} ELSE {time: time} END, $keys)",
                    Map.of(
                            "times",
                            List.of(odd(), odd()),
                            "lasts",
                            random.nextBoolean(),
                            "keys",
                            merged(keys, Map.of("replace", true))));
        }

        assertThat(failures).isEmpty();
        assertThat(results).isGreaterThan(50);
    }

    private void tryOddKeys(String query, Map<String, Object> valid, int times) {
        String refusal = catchThrowable(() -> TestDatabase.rows(query, Map.of("keys", Map.of("?", 1))))
                .getMessage();
        List<String> keys = Stream.of(
                        refusal.replaceAll("(?s).*The keys are |\\.$", "").split(", ", 0))
                .filter(key -> !key.equals("timeLimit"))
                .toList();
        for (int i = 0; i < times; i++) {
            Map<String, Object> odd = new TreeMap<>(valid);
            do {
                odd.put(RandomCases.oneOf(random, keys), odd());
            } while (random.nextInt(4) == 0);
            attempt(query, Map.of("keys", odd));
        }
    }

    /** Most keys take numbers, so those come up more often. */
    private Object odd() {
        return ODD.get(random.nextInt(random.nextBoolean() ? 13 : ODD.size()));
    }

    private void attempt(String query, Map<String, Object> parameters) {
        try (Transaction rolledBack = TestDatabase.service().beginTx(20, TimeUnit.SECONDS)) {
            rolledBack.execute(query, parameters).stream().forEach(row -> {});
            results++;
        } catch (RuntimeException thrown) {
            Throwable cause = ExceptionUtils.getRootCause(thrown);
            if (!(cause instanceof InfluenceException)) {
                failures.add(query + " " + parameters + ": " + cause + " at " + cause.getStackTrace()[0]);
            }
        }
    }

    private static Map<String, Object> merged(Map<String, Object> some, Map<String, Object> more) {
        Map<String, Object> all = new TreeMap<>(some);
        all.putAll(more);
        return all;
    }
}
