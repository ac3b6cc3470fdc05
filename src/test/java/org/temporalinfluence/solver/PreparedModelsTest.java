package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.spread.SpreadSettings;

/** Every solver on a graph whose models are kept, against the same calls without a cache. */
class PreparedModelsTest {
    private static final TemporalGraph GRAPH =
            Contacts.random(new Random(1), 40, 6, 120).graph();
    private static final int[] SEEDS = {1, 2};
    private static final Set<String> PREPARING =
            Set.of("Weighing arcs", "Reading the history", "Weighing the forecast");
    private static final List<BiFunction<Solver<?>, Execution, Object>> MODES = List.of(
            (solver, job) -> solver.reach(GRAPH, SEEDS, job),
            (solver, job) -> solver.solve(GRAPH, Selection.of(3), job),
            (solver, job) -> solver.evaluate(GRAPH, SEEDS, job),
            (solver, job) -> DoubleList.of(solver.loneSpreads(GRAPH, job)),
            (solver, job) -> solver.estimate(GRAPH, Selection.of(3), job));

    private final MemoryBudget budget = new MemoryBudget(1 << 30);

    /** Few values for each setting, so that calls which differ in just one of them meet often. */
    @Example
    void resultsAreTheSameWhateverEarlierCallsLeftInTheCache() {
        budget.models().keepModelsOf(GRAPH);
        Random random = new Random(2);
        for (int kind = 0; kind < 5; kind++) {
            for (int call = 0; call < 60; call++) {
                Solver<?> solver = solver(kind, random);
                BiFunction<Solver<?>, Execution, Object> mode = RandomCases.oneOf(random, MODES);
                Function<Execution, List<Object>> rows = job -> List.of(mode.apply(solver, job), job.warnings());

                assertThat(run(Monitor.NONE, rows))
                        .as("solver %d, call %d", kind, call)
                        .isEqualTo(run(new MemoryBudget(1 << 30), Monitor.NONE, rows));
            }
        }
        assertThat(budget.models().idleBytes()).isPositive();
    }

    @Property(seed = "3", tries = 25)
    void aLaterCallPreparesNothingAndNeverAsksTheFirstOnesMonitor(@ForAll long seed) {
        budget.models().keepModelsOf(GRAPH);
        Solver<?> solver = solver(Math.floorMod(seed, 5), new Random(seed));
        Recorder first = new Recorder(Integer.MAX_VALUE);
        run(first, job -> solver.evaluate(GRAPH, SEEDS, job));
        int checks = first.checks.get();
        Recorder later = new Recorder(Integer.MAX_VALUE);
        MODES.subList(0, 4).forEach(mode -> run(later, job -> mode.apply(solver, job)));
        budget.models().forget(GRAPH);

        assertThat(first.phases).containsAnyElementsOf(PREPARING);
        assertThat(later.phases).doesNotContainAnyElementsOf(PREPARING);
        assertThat(first.checks).hasValue(checks);
        assertThat(budget.models().idleBytes()).isZero();
    }

    @Property(seed = "4", tries = 60)
    void aCallThatIsCancelledAtAnyPointLeavesNothingHalfBuilt(@ForAll long seed) {
        budget.models().keepModelsOf(GRAPH);
        Random random = new Random(seed);
        Solver<?> solver = solver(Math.floorMod(seed, 5), random);
        Function<Execution, Object> solve = job -> solver.solve(GRAPH, Selection.of(3), job);

        assertThatThrownBy(() -> run(new Recorder(random.nextInt(16)), solve))
                .isInstanceOf(CancellationException.class);
        assertThat(budget.available()).isEqualTo(1 << 30);
        assertThat(run(Monitor.NONE, solve)).isEqualTo(Jobs.run(1, solve));
        budget.models().forget(GRAPH);
    }

    /** Cancels the job after so many checks. */
    private static final class Recorder implements Monitor {
        final AtomicInteger checks = new AtomicInteger();
        final Set<String> phases = new HashSet<>();
        private final int allowedChecks;

        Recorder(int allowedChecks) {
            this.allowedChecks = allowedChecks;
        }

        @Override
        public void checkCancelled() {
            if (checks.getAndIncrement() >= allowedChecks) {
                throw new CancellationException();
            }
        }

        @Override
        public void progress(String phase, int percent) {
            phases.add(phase);
        }
    }

    private static Solver<?> solver(int kind, Random random) {
        Accuracy accuracy = new Accuracy(0.2, null, null, 128, random.nextInt(2));
        Diffusion diffusion = RandomCases.oneOf(
                random,
                List.of(
                        Diffusion.DEFAULT,
                        new Diffusion(Model.LT, new Probability.WeightedCascade(), RepeatedContacts.ONCE),
                        new Diffusion(Model.IC, new Probability.WeightedCascade(), RepeatedContacts.EACH),
                        new Diffusion(Model.IC, new Probability.Trivalency(), RepeatedContacts.ONCE)));
        return switch (kind) {
            case 0 ->
                random.nextBoolean()
                        ? Solvers.spread(diffusion, accuracy)
                        : Solvers.priority(diffusion, PriorityGroup.atLeast(1, 7, 8), accuracy);
            case 1 ->
                Solvers.timeCritical(
                        diffusion,
                        RandomCases.oneOf(
                                random,
                                List.of(
                                        Delay.DEFAULT,
                                        new Delay(Delay.Event.MEETING, Delay.Rule.RANDOM),
                                        new Delay(Delay.Event.LOGIN, new Delay.Constant(0.5)))),
                        2 + random.nextInt(2),
                        accuracy);
            case 2 -> Solvers.persistence(diffusion, 5, Search.Algorithm.LAZY_REPLACE, accuracy);
            case 3 ->
                new CpsirSolver(new CpsirSettings(
                        new Waking(
                                new Probability.Constant(0.5),
                                1,
                                0,
                                2 + random.nextInt(2),
                                random.nextInt(2) * 0.2,
                                Waking.Rule.REFRESH),
                        CpsirSettings.Algorithm.RIS,
                        RandomCases.oneOf(random, List.of(1.0, 0.5, 0.3)),
                        accuracy));
            default ->
                new FutureSolver(new FutureSettings(
                        diffusion,
                        random.nextBoolean() ? Predictor.RECENCY : Predictor.LEARNED,
                        random.nextBoolean() ? null : 0.05,
                        SpreadSettings.Algorithm.RIS,
                        accuracy));
        };
    }

    private <T> T run(Monitor monitor, Function<Execution, T> work) {
        return run(budget, monitor, work);
    }

    private static <T> T run(MemoryBudget budget, Monitor monitor, Function<Execution, T> work) {
        try (Execution job = new Execution(2, null, monitor, budget)) {
            return work.apply(job);
        }
    }
}
