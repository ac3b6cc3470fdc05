package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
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
import org.temporalinfluence.solver.spread.SpreadSolver;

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

    /** A race runs only the leading nodes, and the RR sets of the last two follow another model than the true one. */
    static Stream<Solver<?>> solversWhoseSamplesMissNodes() {
        Probability sure = new Probability.Constant(1);
        return Stream.of(
                Solvers.timeCritical(
                        new Diffusion(Model.IC, sure, RepeatedContacts.ONCE),
                        new Delay(Delay.Event.MEETING, new Delay.Constant(1)),
                        1,
                        ACCURACY),
                new CpsirSolver(new CpsirSettings(
                        new Waking(sure, 50, 0, 3, 0, Waking.Rule.REFRESH),
                        CpsirSettings.Algorithm.RIS,
                        0.5,
                        ACCURACY)),
                new CpsirSolver(new CpsirSettings(
                        new Waking(sure, 50, 0, 2, 0, Waking.Rule.ORIGINAL),
                        CpsirSettings.Algorithm.RIS,
                        1,
                        ACCURACY)));
    }

    @ParameterizedTest
    @MethodSource("solversWhoseSamplesMissNodes")
    void roomToSpareGoesToTheNodesMissedAndToNoNeedlessSeed(Solver<?> solver) {
        TemporalGraph graph = Contacts.random(new Random(1), 120, 6, 120).graph();

        for (Selection selection : List.of(Selection.ofBudget(120), Selection.ofTarget(120))) {
            Outcome outcome = Jobs.run(2, job -> solver.solve(graph, selection, job));

            List<Integer> seeds = RandomCases.nodesOf(outcome);
            // Under ORIGINAL, seeding the last node may lose another.
            assertThat(outcome.totalSpread()).isGreaterThanOrEqualTo(119);
            assertThat(seeds).allMatch(seed -> {
                int[] others = seeds.stream()
                        .filter(other -> !other.equals(seed))
                        .mapToInt(Integer::intValue)
                        .toArray();
                return Jobs.run(1, job -> solver.evaluate(graph, others, job)).totalSpread() < outcome.totalSpread();
            });
        }
    }

    @Test
    void aBaselinePassesOverAnyNumberOfNodesThatAddNothing() {
        double[] onlyTheLast = new double[100];
        onlyTheLast[99] = 1;
        TemporalGraph graph =
                Contacts.ofArcs(100, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 4, 5).graph().withNodeProperty("worth", onlyTheLast);
        Diffusion sure = new Diffusion(Model.IC, new Probability.Constant(1), RepeatedContacts.ONCE);
        Solver<?> byDegree = new SpreadSolver(new SpreadSettings(sure, SpreadSettings.Algorithm.DEGREE, ACCURACY));
        Function<Selection, List<Integer>> seeds =
                selection -> RandomCases.nodesOf(Jobs.run(1, job -> byDegree.solve(graph, selection, job)));

        assertThat(seeds.apply(Selection.ofBudget(2).reaching(6))).containsExactly(0, 4);
        assertThat(seeds.apply(Selection.ofBudget(3).appraisedBy(Appraisal.NONE.withValues("worth"))))
                .containsExactly(99);
    }
}
