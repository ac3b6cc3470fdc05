package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSolver;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceResult;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** Values, costs and targets in all six solvers, on a graph that is large enough for races and for many picks. */
class CampaignsAtSizeTest {
    private static final int NODES = 300;
    private static final int SEEDS = 8;
    private static final Accuracy ACCURACY = new Accuracy(0.03, null, null, null, 0);
    private static final Appraisal VARIED = Appraisal.NONE.withValues("worth").withCosts("fee");
    private static final TemporalGraph GRAPH = Contacts.random(new Random(1), NODES, 12, 500)
            .graph()
            .withNodeProperty("two", DoubleStream.generate(() -> 2).limit(NODES).toArray())
            .withNodeProperty(
                    "worth",
                    new Random(2)
                            .doubles(NODES)
                            .map(draw -> 6 * Math.pow(draw, 5))
                            .toArray())
            .withNodeProperty("fee", new Random(3).doubles(NODES, 0.5, 3).toArray());

    static Stream<Solver<?>> solvers() {
        Waking waking = new Waking(new Probability.Constant(0.3), 1, 0, 3, 0, Waking.Rule.REFRESH);
        return Stream.of(
                Solvers.spread(Diffusion.DEFAULT, ACCURACY),
                Solvers.timeCritical(Diffusion.DEFAULT, Delay.DEFAULT, 5, ACCURACY),
                Solvers.priority(Diffusion.DEFAULT, PriorityGroup.atLeast(3, 0, 1, 2, 3, 4, 5, 6, 7), ACCURACY),
                new CpsirSolver(new CpsirSettings(waking, CpsirSettings.Algorithm.RIS, 1, ACCURACY)),
                new FutureSolver(new FutureSettings(
                        Diffusion.DEFAULT, Predictor.RECENCY, null, SpreadSettings.Algorithm.RIS, ACCURACY)),
                new PersistenceSolver(new PersistenceSettings(
                        new Threshold.Share(0.12, Threshold.Population.ALL_NODES),
                        new DurationRule(1, 1),
                        Diffusion.DEFAULT,
                        new Search(Search.Algorithm.LOCAL_SEARCH, Search.Estimator.SAMPLED, 0.2),
                        ACCURACY)));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void costsAndValuesOfTwoChangeNothingButTheScale(Solver<?> solver) {
        Outcome plain = plan(solver, Selection.of(SEEDS), 2).outcome();

        Plan<?> doubled = plan(
                solver,
                Selection.ofBudget(2 * SEEDS)
                        .appraisedBy(Appraisal.NONE.withValues("two").withCosts("two")),
                2);

        assertThat(doubled.totalCost()).isLessThanOrEqualTo(2 * SEEDS);
        if (plain instanceof PersistenceResult lasting) {
            assertThat(((PersistenceResult) doubled.outcome()).persistence())
                    .isPositive()
                    .isGreaterThanOrEqualTo(lasting.persistence());
        } else {
            assertThat(doubled.outcome().totalSpread()).isCloseTo(2 * plain.totalSpread(), withinPercentage(1.5));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void resultsRepeatOnAnyThreadsAndFitTheirEstimate(Solver<?> solver) {
        Selection forTarget = Selection.ofTarget(solver instanceof PersistenceSolver ? 6 : 60);
        for (Selection limit : List.of(Selection.ofBudget(12), forTarget)) {
            Selection selection = limit.appraisedBy(VARIED);
            long estimate =
                    Jobs.run(2, job -> solver.estimate(GRAPH, selection, job)).bytesMax();

            assertThat(plan(solver, selection, 2)).isEqualTo(plan(solver, selection, 1));
            try (Execution execution = new Execution(2, null, Monitor.NONE, new MemoryBudget(estimate))) {
                Plan<?> plan = solver.plan(GRAPH, selection, execution);

                assertThat(plan.costs()).isNotEmpty();
                assertThat(plan.targetMet()).isNotEqualTo(false);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void withNoTimeLeftTheBudgetStillHolds(Solver<?> solver) {
        try (Execution late = new Execution(2, Duration.ofNanos(1), Monitor.NONE)) {
            Plan<?> plan =
                    solver.plan(GRAPH, Selection.ofTarget(NODES).within(40).appraisedBy(VARIED), late);

            assertThat(plan.totalCost()).isPositive().isLessThanOrEqualTo(40);
            assertThat(plan.targetMet()).isFalse();
        }
    }

    private static Plan<?> plan(Solver<?> solver, Selection selection, int threads) {
        return Jobs.run(threads, job -> solver.plan(GRAPH, selection, job));
    }
}
