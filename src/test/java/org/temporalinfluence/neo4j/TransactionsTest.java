package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.temporalinfluence.execution.ExecutionTest;
import org.temporalinfluence.reference.Contacts;

/** Threads, timeouts and progress. The test timeouts only turn a hang into a failure. */
@Timeout(120)
class TransactionsTest extends CypherTest {
    private static final String ENDLESS =
            "CALL influence.persistence.stats('g', {seedSetSize: 5, coverage: 0.3, effort: 1e6%s})";

    @BeforeEach
    void project() {
        createMessages(Contacts.random(new Random(1), 60, 20, 120).rows().stream()
                .map(row -> row.source() + ">" + row.target() + "@" + row.snapshot())
                .collect(Collectors.joining(" ")));
        rows("CALL influence.graph.project('g', {timeProperty: 'at', snapshotDuration: 1})");
    }

    @Test
    void rowsAreTheSameAtAnyConcurrency() {
        String call =
                "CALL influence.persistence.stats('g', {seedSetSize: 5, coverage: 0.3, effort: 0.2, randomSeed: %d, concurrency: %d})"
                        + " YIELD seeds, scores, spreadBySnapshot RETURN *";
        Map<String, Object> single = row(call.formatted(42, 1));

        assertThat(row(call.formatted(42, 2))).isEqualTo(single);
        assertThat(row(call.formatted(42, 4))).isEqualTo(single);
        assertThat(row(call.formatted(43, 1))).isNotEqualTo(single);
    }

    @Test
    void aStreamCutShortLeavesNoThread() {
        String call =
                "CALL influence.persistence.stream('g', {seedSetSize: 5, coverage: 0.3, effort: 0.1}) YIELD node RETURN node LIMIT 1";
        assertThat(row(call)).isEqualTo(row(call));
        assertThat(ExecutionTest.workerThreads()).isZero();
    }

    @Test
    void aTransactionTimeoutEndsTheSolve() {
        assertThatThrownBy(() -> TestDatabase.service()
                        .executeTransactionally(
                                ENDLESS.formatted(""), Map.of(), result -> result.next(), Duration.ofSeconds(1)))
                .hasMessageContaining("timeout");
        assertThat(ExecutionTest.workerThreads()).isZero();
    }

    @Test
    void aTimeLimitReturnsTheBestSoFar() {
        Map<String, Object> stats = row(ENDLESS.formatted(", algorithm: 'EXACT', timeLimit: duration('PT0.3S')"));

        assertThat((List<?>) stats.get("seeds")).hasSize(5);
        assertThat((long) stats.get("upperBound")).isGreaterThanOrEqualTo((long) stats.get("persistence"));
        assertWarnings(stats).anyMatch(warning -> warning.contains("timeLimit"));
    }

    @Test
    void aTimeLimitCutsReportingShortToo() {
        assertWarnings(row(
                        "CALL influence.persistence.write('g', {seedSetSize: 5, coverage: 0.3, algorithm: 'DEGREE', timeLimit: 0.2,"
                                + " monteCarloSimulations: 2000000000, writeProperty: 'p', spreadProperty: 'alone'})"))
                .anyMatch(warning -> warning.contains("timeLimit"));
        assertThat(column("MATCH (n) RETURN n.alone >= 1 AND n.alone < 60")).containsOnly(true);
    }

    @Test
    void progressShowsAndTerminatingStops() {
        CompletableFuture<?> solving = CompletableFuture.runAsync(() -> rows(ENDLESS.formatted("")));
        List<Object> ids = List.of();
        while (ids.isEmpty() && !solving.isDone()) {
            ids = column(
                    "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails =~ 'Searching: [0-9]+%' RETURN transactionId");
        }
        rows("TERMINATE TRANSACTION '" + ids.get(0) + "'");

        assertThatThrownBy(solving::join).hasMessageContaining("terminated");
        assertThat(ExecutionTest.workerThreads()).isZero();
    }
}
