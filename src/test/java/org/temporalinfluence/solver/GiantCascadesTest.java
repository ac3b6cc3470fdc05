package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Networks in which nearly every RR set is huge, so that seeds are fixed early and sets are cut short. */
class GiantCascadesTest {
    private static final Diffusion ON_ARCS =
            new Diffusion(Model.IC, new Probability.FromProperty(Contacts.PROPERTY), RepeatedContacts.ONCE);
    private static final int RING = 3000;

    /**
     * Each ring is reached whole from any of its nodes. The stars' centres come after the rings, and the leaves last.
     */
    private static TemporalGraph ringsAndStars(int rings, int... stars) {
        List<Contacts.Row> rows = new ArrayList<>();
        IntStream.range(0, rings * RING)
                .forEach(node -> rows.add(new Contacts.Row(node, node / RING * RING + (node + 1) % RING, 0, 1)));
        int next = rings * RING + stars.length;
        for (int star = 0; star < stars.length; star++) {
            for (int leaf = 0; leaf < stars[star]; leaf++) {
                rows.add(new Contacts.Row(rings * RING + star, next++, 0, 0.5));
            }
        }
        return new Contacts(next, 1, rows).graph();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void eachGiantGetsOneSeedAndTheBestSmallCascadesGetTheRest(int rings) {
        TemporalGraph graph = ringsAndStars(rings, 200, 140, 90, 4, 4);
        double optimum = rings * RING + 3 + (200 + 140 + 90) / 2.0;
        for (int randomSeed = 0; randomSeed < 3; randomSeed++) {
            SpreadSolver solver = Solvers.spread(ON_ARCS, new Accuracy(0.01, null, null, null, randomSeed));
            SpreadResult found = Jobs.run(2, execution -> solver.solve(graph, Selection.of(rings + 3), execution));

            assertThat(RandomCases.nodesOf(found)).contains(rings * RING, rings * RING + 1, rings * RING + 2);
            assertThat(found.totalSpread()).isCloseTo(optimum, within(4 * found.standardError()));
            assertThat(found.approximation()).isBetween(0.62, 1.0);
            assertThat(Jobs.<SpreadResult>run(1, execution -> solver.solve(graph, Selection.of(rings + 3), execution)))
                    .isEqualTo(found);
        }
    }

    /** The centre has few arcs, but leads into the ring and to 3% more. Node 0 is the ring's hub. */
    @Test
    void aLoneSeedIsNoMereHubWhereAnotherNodeAddsMore() {
        List<Contacts.Row> rows = new ArrayList<>();
        IntStream.range(0, RING).forEach(node -> rows.add(new Contacts.Row(node, (node + 1) % RING, 0, 1)));
        IntStream.range(2, 50).forEach(node -> rows.add(new Contacts.Row(0, node, 0, 1)));
        IntStream.range(RING, RING + 90).forEach(node -> rows.add(new Contacts.Row(node, node + 1, 0, 1)));
        rows.add(new Contacts.Row(RING, 7, 0, 1));
        TemporalGraph graph = new Contacts(RING + 91, 1, rows).graph();
        for (int randomSeed = 0; randomSeed < 5; randomSeed++) {
            SpreadSolver solver = Solvers.spread(ON_ARCS, new Accuracy(0.01, null, null, null, randomSeed));

            assertThat(RandomCases.nodesOf(Jobs.run(2, execution -> solver.solve(graph, Selection.of(1), execution))))
                    .containsExactly(RING);
        }
    }

    @Test
    void loneSpreadsStopAtTheirWorkAndSaySo() {
        TemporalGraph graph = ringsAndStars(1, 10);
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            double[] spreads = Solvers.spread(ON_ARCS, Accuracy.DEFAULT).loneSpreads(graph, execution);

            assertThat(spreads[5]).isCloseTo(RING, within(0.001 * RING));
            assertThat(execution.warnings())
                    .singleElement()
                    .asString()
                    .contains("`spreadProperty`", "rough", "`monteCarloSimulations`");
        }
    }

    @Test
    void figuresForEachNodeUseBothThreadsAndShowRisingProgress() {
        TemporalGraph graph = Contacts.ofArcs(
                        2000, new Random(1).ints(12_000, 0, 2000).toArray())
                .graph();
        SpreadSolver solver = Solvers.spread(Diffusion.DEFAULT, new Accuracy(0.01, null, null, 2000, 0));
        Map<String, Consumer<Execution>> jobs = Map.of(
                "Tracing cascades",
                        execution -> solver.reach(graph, IntStream.range(0, 200).toArray(), execution),
                "Scoring every node", execution -> solver.loneSpreads(graph, execution));
        jobs.forEach((expectedPhase, job) -> {
            List<Integer> percents = new ArrayList<>();
            Set<Thread> threads = ConcurrentHashMap.newKeySet();
            Monitor monitor = new Monitor() {
                @Override
                public void checkCancelled() {
                    threads.add(Thread.currentThread());
                }

                @Override
                public void progress(String phase, int percent) {
                    if (phase.equals(expectedPhase)) {
                        percents.add(percent);
                    }
                }
            };
            try (Execution execution = new Execution(2, null, monitor)) {
                job.accept(execution);
            }

            assertThat(percents).isSorted().hasSizeGreaterThan(5);
            assertThat(threads).hasSizeGreaterThan(1);
        });
    }

    @Test
    void loneSpreadsOfSureCascadesAreExactOnALargeNetworkToo() {
        int[] pairs = IntStream.range(0, 20_000).toArray();
        double[] spreads = Jobs.run(
                2,
                execution -> Solvers.spread(Diffusion.DEFAULT, Accuracy.DEFAULT)
                        .loneSpreads(Contacts.ofArcs(pairs.length, pairs).graph(), execution));

        assertThat(spreads)
                .containsExactly(
                        Arrays.stream(pairs).mapToDouble(node -> 2 - node % 2).toArray());
    }
}
