package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PrioritySettings;
import org.temporalinfluence.solver.priority.PrioritySolver;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings;
import org.temporalinfluence.solver.timecritical.TimeCriticalSolver;

class MemoryEstimateTest {
    /** Counts for every arc on each thread would not fit. */
    @Example
    void reachMakesDoWithASmallBudgetOnManyThreads() {
        TemporalGraph graph = Contacts.random(new Random(1), 300, 4, 12_000).graph();
        Diffusion likely = new Diffusion(Model.IC, new Probability.Constant(0.1), RepeatedContacts.ONCE);
        Accuracy few = new Accuracy(0.1, null, null, 1024, 0);
        for (Solver<?> solver : List.of(Solvers.spread(likely, few), Solvers.timeCritical(likely, few))) {
            try (Execution execution = new Execution(16, null, Monitor.NONE, new MemoryBudget(4 << 20))) {
                assertThat(solver.reach(graph, new int[] {0}, execution))
                        .isEqualTo(Jobs.run(1, alone -> solver.reach(graph, new int[] {0}, alone)));
            }
        }
    }

    /** The union has under 900 arcs, so only merging the snapshots needs much. */
    @Example
    void theEstimateCoversMergingSnapshotsWhosePairsRepeat() {
        TemporalGraph graph = Contacts.random(new Random(1), 30, 500, 600).graph();
        List<Solver<?>> solvers = List.of(
                new SpreadSolver(
                        new SpreadSettings(Diffusion.DEFAULT, SpreadSettings.Algorithm.DEGREE, Accuracy.DEFAULT)),
                new TimeCriticalSolver(new TimeCriticalSettings(
                        Diffusion.DEFAULT,
                        Delay.DEFAULT,
                        3,
                        TimeCriticalSettings.Algorithm.DEGREE,
                        TimeCriticalSettings.DEFAULT_PATH_THRESHOLD,
                        Accuracy.DEFAULT)),
                new PrioritySolver(
                        new PrioritySettings(
                                Diffusion.DEFAULT,
                                PrioritySettings.Algorithm.DEGREE,
                                PrioritySettings.DEFAULT_GAMMA,
                                Accuracy.DEFAULT),
                        PriorityGroup.atLeast(1, new int[] {0, 1, 2})));

        solvers.forEach(solver -> assertSolvesWithinItsEstimate(solver, graph, 2));
    }

    /** The arrays over all nodes, of the model and of each batch of RR sets, far outweigh the sets themselves. */
    @Example
    void theEstimateCoversAGraphWhoseNodesAreMostlyAlone() {
        TemporalGraph graph = Contacts.random(new Random(1), 50_000, 10, 2000).graph();
        PriorityGroup group = PriorityGroup.atLeast(1, new int[] {0, 1, 2});
        List<Solver<?>> solvers = List.of(
                Solvers.spread(Diffusion.DEFAULT, Accuracy.DEFAULT),
                new SpreadSolver(
                        new SpreadSettings(Diffusion.DEFAULT, SpreadSettings.Algorithm.SCOL, Accuracy.DEFAULT)),
                Solvers.timeCritical(Diffusion.DEFAULT, Accuracy.DEFAULT),
                Solvers.priority(Diffusion.DEFAULT, group, Accuracy.DEFAULT),
                Solvers.cpsir(Waking.Rule.REFRESH, 2, Accuracy.DEFAULT));

        solvers.forEach(solver -> assertSolvesWithinItsEstimate(solver, graph, 3));
    }

    /** Room for every node in all 64 worlds of a sweep would be 300 MB. */
    @Example
    void theEstimateOfCpsirAllowsOnlyForTheNodesThatSeedsCanReach() {
        TemporalGraph graph = Contacts.random(new Random(1), 50_000, 10, 2000).graph();
        Solver<?> solver = Solvers.cpsir(Waking.Rule.REFRESH, 2, Accuracy.DEFAULT);

        MemoryEstimate estimate = Jobs.run(2, execution -> solver.estimate(graph, Selection.of(3), execution));

        assertThat(estimate.bytesMax()).isLessThan(100_000_000);
    }

    /** Seeds that reach much of the graph cover nearly all of a pilot's first sets, and are slow to settle. */
    @Example
    void theEstimateLeavesRoomForAllTheSamplesOfManySeeds() {
        TemporalGraph graph = Contacts.ofArcs(
                        500, new Random(1).ints(10_000, 0, 500).toArray())
                .graph();
        Solver<?> solver = Solvers.spread(Diffusion.DEFAULT, Accuracy.DEFAULT);
        Selection selection = Selection.of(50);
        MemoryEstimate estimate = Jobs.run(2, execution -> solver.estimate(graph, selection, execution));

        try (Execution execution = new Execution(2, null, Monitor.NONE, new MemoryBudget(estimate.bytesMax()))) {
            solver.solve(graph, selection, execution);
            assertThat(execution.warnings()).isEmpty();
        }
    }

    /** With so few RR sets, most of the memory goes to the table's index, the chains and the tree of {@code EXACT}. */
    @Example
    void theEstimateCoversEachSearchForPersistence() {
        Accuracy few = new Accuracy(0.1, null, 64, 64, 0);
        TemporalGraph manyNodes = Contacts.random(new Random(1), 50_000, 10, 20).graph();
        TemporalGraph manySnapshots =
                Contacts.random(new Random(1), 12, 2000, 6).graph();

        for (Search.Algorithm algorithm : Search.Algorithm.values()) {
            Solver<?> solver = Solvers.persistence(Diffusion.DEFAULT, 5.3, algorithm, few);
            assertSolvesWithinItsEstimate(solver, manyNodes, 1);
            assertSolvesWithinItsEstimate(solver, manySnapshots, 4);
        }
    }

    /** The race is judged by its leaders to fit, but here so many others stay in it that it outgrows the budget. */
    @Example
    void aRaceThatOutgrowsTheBudgetGivesWayToSampling() {
        TemporalGraph graph = Contacts.random(new Random(1), 250, 10, 6000).graph();
        Solver<?> solver = Solvers.timeCritical(Diffusion.DEFAULT, Delay.DEFAULT, 10, Accuracy.DEFAULT);

        assertSolvesWithinItsEstimate(solver, graph, 5);
    }

    /** Each of the two curves takes 8 MB for a thread's counts and 8 MB for its means. */
    @Example
    void theCurvesOfAResultAreReserved() {
        TemporalGraph graph = Contacts.ofTriples(0, 1, 0, 1, 2, 999_999).graph();
        Solver<?> solver = Solvers.cpsir(Waking.Rule.REFRESH, 2, Accuracy.DEFAULT);

        try (Execution execution = new Execution(1, null, Monitor.NONE, new MemoryBudget(30_000_000))) {
            assertThatThrownBy(() -> solver.evaluate(graph, new int[] {0}, execution))
                    .hasMessageContaining("Not enough memory");
        }
        assertSolvesWithinItsEstimate(solver, graph, 1);
    }

    private static void assertSolvesWithinItsEstimate(Solver<?> solver, TemporalGraph graph, int seeds) {
        Selection selection = Selection.of(seeds);
        MemoryEstimate estimate = Jobs.run(2, execution -> solver.estimate(graph, selection, execution));
        try (Execution execution = new Execution(2, null, Monitor.NONE, new MemoryBudget(estimate.bytesMax()))) {
            assertThat(solver.solve(graph, selection, execution).seeds()).hasSize(seeds);
        }
    }
}
