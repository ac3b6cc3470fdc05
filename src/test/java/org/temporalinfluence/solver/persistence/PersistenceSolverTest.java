package org.temporalinfluence.solver.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.ExecutionTest;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.persistence.Search.Algorithm;

/** What the solver reports, and how it behaves under limits. */
class PersistenceSolverTest {
    private static final Contacts MEDIUM = Contacts.random(new Random(1), 40, 30, 90);
    private static final Selection THREE = Selection.of(3);

    @Property(seed = "1")
    void reportedFiguresMatchEnumeration(@ForAll long seed) {
        TinyProblem problem = TinyProblem.uncertain(seed);
        List<Integer> seeds = RandomCases.nodes(new Random(seed), problem.contacts.nodeCount(), problem.seedSetSize);
        PersistenceResult result = run(
                1,
                execution -> problem.solver(Algorithm.LOCAL_SEARCH)
                        .evaluate(problem.contacts.graph(), RandomCases.toArray(seeds), execution));

        assertThat(nodesOf(result)).isEqualTo(seeds);
        assertThat(result.totalSpread())
                .isCloseTo(problem.meanSpread(seeds), within(1e-3 + 5 * result.standardError()));
        assertThat(result.standardError()).isLessThanOrEqualTo(0.003 * result.totalSpread());
        assertThat(result.persistence()).isBetween(problem.persistence(seeds, -0.01), problem.persistence(seeds, 0.01));
        for (int snapshot = 0; snapshot < problem.contacts.snapshotCount(); snapshot++) {
            double exact = problem.spread(snapshot, seeds);
            assertThat(result.spreadBySnapshot().get(snapshot)).isCloseTo(exact, within(5 * 0.003 * exact + 1e-9));
        }
    }

    @Property(seed = "2")
    void scoresAreTheSnapshotsLostAndIntervalsAddUp(@ForAll long seed) {
        TinyProblem problem = TinyProblem.certain(seed);
        PersistenceResult result = problem.solve(Algorithm.TOP_INFLUENCE, Selection.of(problem.seedSetSize));

        for (Outcome.Seed dropped : result.seeds()) {
            List<Integer> others = nodesOf(result).stream()
                    .filter(node -> node != dropped.node())
                    .toList();
            assertThat(dropped.score()).isEqualTo(result.persistence() - problem.persistence(others, 0));
        }
        assertThat(result.seeds().stream().map(Outcome.Seed::score).toList())
                .isSortedAccordingTo(Collections.reverseOrder());
        assertThat(result.intervals().stream()
                        .mapToInt(PersistenceResult.Interval::snapshots)
                        .sum())
                .isEqualTo(result.persistence());
        result.intervals()
                .forEach(interval -> assertThat(result.timeline().substring(interval.firstSnapshot()))
                        .matches("█{" + interval.snapshots() + "}(▁.*)?"));
        assertThat(result.uncertainSnapshots()).isZero();
    }

    @Property(seed = "3", tries = 20)
    void reachAndLoneSpreadsMatchEnumeration(@ForAll long seed) {
        TinyProblem problem = TinyProblem.uncertain(seed);
        PersistenceSolver solver = problem.solver(Algorithm.LOCAL_SEARCH);
        TemporalGraph graph = problem.contacts.graph();
        double[] chances = new double[graph.nodeCount()];
        for (Reached reached : run(2, execution -> solver.reach(graph, new int[] {0, 1}, execution))) {
            chances[reached.node()] = reached.probability();
        }
        double[] loneSpreads = run(2, execution -> solver.loneSpreads(graph, execution));

        for (int node = 0; node < graph.nodeCount(); node++) {
            assertThat(chances[node]).isCloseTo(problem.chanceOfReaching(node, List.of(0, 1)), within(0.003));
            assertThat(loneSpreads[node]).isCloseTo(problem.meanSpread(List.of(node)), within(0.03));
        }
    }

    @Example
    void aSpreadRightAtTheThresholdIsUncertain() {
        Contacts thirds = Contacts.ofArcs(6, 0, 3, 1, 3, 2, 3, 3, 4, 3, 5);
        PersistenceSolver solver = new PersistenceSolver(new PersistenceSettings(
                new Threshold.Count(2, Threshold.Population.ALL_NODES),
                new DurationRule(1, 1),
                Diffusion.DEFAULT,
                Search.DEFAULT,
                new Accuracy(0.01, 1e-6, null, null, 0)));

        assertThat(run(1, execution -> solver.evaluate(thirds.graph(), new int[] {0}, execution))
                        .uncertainSnapshots())
                .isOne();
    }

    @Property
    void resultsDependOnNeitherThreadsNorRowOrder(@ForAll Algorithm algorithm) {
        List<Contacts.Row> shuffled = new ArrayList<>(MEDIUM.rows());
        Collections.shuffle(shuffled, new Random(2));
        TemporalGraph reordered = new Contacts(MEDIUM.nodeCount(), MEDIUM.snapshotCount(), shuffled).graph();
        PersistenceSolver solver = solver(algorithm, Accuracy.DEFAULT);
        PersistenceResult single = run(1, execution -> solver.solve(MEDIUM.graph(), THREE, execution));
        PersistenceResult several = run(4, execution -> solver.solve(reordered, THREE, execution));

        assertThat(several).isEqualTo(single);
    }

    @Property
    void aTimeLimitGivesAWholeAnswerAndAWarning(@ForAll Algorithm algorithm) {
        try (Execution execution = new Execution(2, Duration.ofNanos(1), Monitor.NONE)) {
            PersistenceResult result = solver(algorithm, Accuracy.DEFAULT).solve(MEDIUM.graph(), THREE, execution);

            assertThat(nodesOf(result)).hasSize(3).doesNotHaveDuplicates();
            assertThat(result.optimal()).isFalse();
            assertThat(execution.warnings()).anyMatch(warning -> warning.contains("timeLimit"));
        }
    }

    @Property
    void cancellingAtAnyPointLeavesNoThreadAndNoMemory(@ForAll Algorithm algorithm) {
        PersistenceSolver solver = solver(algorithm, Accuracy.DEFAULT);
        long checks = solveUntil(solver, Long.MAX_VALUE);
        for (int tenth = 0; tenth < 8; tenth++) {
            long limit = checks * tenth / 10;
            assertThatThrownBy(() -> solveUntil(solver, limit)).hasMessage("cancelled by the test");
        }
        assertThat(ExecutionTest.workerThreads()).isZero();
    }

    @Example
    void aProofOnTooFewSamplesIsNotClaimed() {
        PersistenceResult proven =
                run(2, execution -> solver(Algorithm.EXACT, Accuracy.DEFAULT).solve(MEDIUM.graph(), THREE, execution));
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            PersistenceResult coarse = solver(Algorithm.EXACT, new Accuracy(0.01, null, 10, null, 0))
                    .solve(MEDIUM.graph(), THREE, execution);

            assertThat(proven.optimal()).isTrue();
            assertThat(coarse.optimal()).isFalse();
            assertThat(coarse.upperBound()).isGreaterThanOrEqualTo(proven.persistence());
            assertThat(execution.warnings()).anyMatch(warning -> warning.contains("too few to prove"));
        }
    }

    @Example
    void theEstimatedMemoryIsEnoughAndLessGivesAWarningOrARefusal() {
        PersistenceSolver solver = solver(Algorithm.LOCAL_SEARCH, Accuracy.DEFAULT);
        PersistenceSolver fixed = solver(Algorithm.LOCAL_SEARCH, new Accuracy(0.01, null, 100_000_000, null, 0));
        MemoryEstimate estimate = run(2, execution -> solver.estimate(MEDIUM.graph(), THREE, execution));

        assertThat(warningsWithin(solver, 2 * estimate.bytesMax())).isEmpty();
        assertThat(warningsWithin(solver, estimate.bytesMin()))
                .anyMatch(warning -> warning.contains("Too little memory"));
        assertThatThrownBy(() -> warningsWithin(fixed, 1 << 30))
                .isInstanceOf(InfluenceException.class)
                .hasMessageContainingAll("Not enough memory", "GiB", "`samples`");
    }

    private static List<String> warningsWithin(PersistenceSolver solver, long bytes) {
        try (Execution execution = new Execution(2, null, Monitor.NONE, new MemoryBudget(bytes))) {
            assertThat(solver.solve(MEDIUM.graph(), THREE, execution).seeds()).hasSize(3);
            return execution.warnings();
        }
    }

    /** Returns the number of times that the solver asked whether to stop. */
    private static long solveUntil(PersistenceSolver solver, long mostChecks) {
        AtomicLong checks = new AtomicLong();
        Monitor monitor = new Monitor() {
            @Override
            public void checkCancelled() {
                if (checks.incrementAndGet() > mostChecks) {
                    throw new CancellationException("cancelled by the test");
                }
            }
        };
        MemoryBudget budget = new MemoryBudget(1 << 30);
        try (Execution execution = new Execution(2, null, monitor, budget)) {
            solver.solve(MEDIUM.graph(), THREE, execution);
        } finally {
            assertThat(budget.available()).isEqualTo(1 << 30);
        }
        return checks.get();
    }

    private static PersistenceSolver solver(Algorithm algorithm, Accuracy accuracy) {
        return new PersistenceSolver(new PersistenceSettings(
                new Threshold.Share(0.3, Threshold.Population.ALL_NODES),
                new DurationRule(2, 2),
                Diffusion.DEFAULT,
                new Search(algorithm, Search.Estimator.SAMPLED, 0.1),
                accuracy));
    }

    private static <T> T run(int concurrency, Function<Execution, T> job) {
        try (Execution execution = new Execution(concurrency, null, Monitor.NONE)) {
            return job.apply(execution);
        }
    }
}
