package org.temporalinfluence.solver.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings.Algorithm;

class SpreadSolverTest {
    private static final int NODES = 7;
    private static final Contacts MEDIUM = Contacts.random(new Random(1), 200, 8, 200);

    /** Three snapshots whose union is small enough to enumerate. */
    private record Tiny(Contacts contacts, Diffusion diffusion, Enumeration exact) {
        static Tiny of(long seed) {
            Random random = new Random(seed);
            Contacts union = Contacts.random(random, NODES, 1, 10);
            Diffusion diffusion = RandomCases.diffusion(random, 10);
            return new Tiny(union.scattered(random, 3), diffusion, new Enumeration(union.union(diffusion)));
        }

        double bestPair() {
            return IntStream.range(0, NODES * NODES)
                    .mapToDouble(pair -> exact.spread(List.of(pair / NODES, pair % NODES)))
                    .max()
                    .orElseThrow();
        }
    }

    @Property(seed = "1", tries = 90)
    void scoresAreTheMarginalGainsOnTheUnion(@ForAll long seed, @ForAll Algorithm algorithm) {
        Tiny tiny = Tiny.of(seed);
        Selection selection = Selection.of(3).requiring(6).excluding(0);
        SpreadResult result =
                solve(tiny.contacts, new SpreadSettings(tiny.diffusion, algorithm, Accuracy.DEFAULT), selection, 2);
        List<Integer> seeds = nodesOf(result);

        assertThat(seeds).hasSize(3).startsWith(6).doesNotContain(0).doesNotHaveDuplicates();
        assertThat(result.totalSpread())
                .isCloseTo(tiny.exact.spread(seeds), within(0.005 + 5 * result.standardError()));
        assertThat(result.approximation() != null).isEqualTo(algorithm == Algorithm.RIS);
        for (int rank = 0; rank < seeds.size(); rank++) {
            double gain = tiny.exact.spread(seeds.subList(0, rank + 1)) - tiny.exact.spread(seeds.subList(0, rank));
            assertThat(result.seeds().get(rank).score()).isCloseTo(gain, within(0.1));
        }
    }

    @Property(seed = "2")
    void greedyAlgorithmsTakeTheLargestGainAtEachStep(@ForAll long seed) {
        Tiny tiny = Tiny.of(seed);
        for (Algorithm algorithm :
                List.of(Algorithm.RIS, Algorithm.IMM, Algorithm.SCOL, Algorithm.STATIC_CELF, Algorithm.CELF)) {
            SpreadSettings settings =
                    new SpreadSettings(tiny.diffusion, algorithm, new Accuracy(0.03, null, 40_000, null, 0));
            List<Integer> seeds = new ArrayList<>();
            for (int pick : nodesOf(solve(tiny.contacts, settings, Selection.of(3), 1))) {
                double best = IntStream.range(0, NODES)
                        .mapToDouble(node -> tiny.exact.spread(
                                IntStream.concat(seeds.stream().mapToInt(i -> i), IntStream.of(node))
                                        .boxed()
                                        .toList()))
                        .max()
                        .orElseThrow();
                seeds.add(pick);
                assertThat(tiny.exact.spread(seeds)).as("%s", algorithm).isGreaterThan(best - 0.06);
            }
        }
    }

    @Property(seed = "3")
    void theDefaultCertifiesItsGuarantee(@ForAll long seed) {
        Tiny tiny = Tiny.of(seed);
        SpreadResult result = solve(
                tiny.contacts, new SpreadSettings(tiny.diffusion, Algorithm.RIS, Accuracy.DEFAULT), Selection.of(2), 2);
        assertThat(result.approximation()).isBetween(1 - 1 / Math.E - 0.01, 1.0);
    }

    /** Large enough for the index to be built in parts, and for the seeds to be measured one world at a time. */
    @Example
    void aLargeGraphGivesTrueFiguresAndTheSameOnAnyThreads() {
        Random random = new Random(4);
        Contacts contacts =
                Contacts.ofArcs(60_000, random.ints(600_000, 0, 60_000).toArray());
        SpreadSettings settings =
                new SpreadSettings(Diffusion.DEFAULT, Algorithm.RIS, new Accuracy(0.01, null, 30_000, 2048, 0));

        SpreadResult result = solve(contacts, settings, Selection.of(10), 1);

        assertThat(solve(contacts, settings, Selection.of(10), 3)).isEqualTo(result);
        Estimate plain = new PlainSimulator(contacts.union(Diffusion.DEFAULT), 0).spread(nodesOf(result), 2000);
        assertThat(result.totalSpread()).isCloseTo(plain.mean(), within(6 * plain.standardError()));
    }

    /** Few samples make poor seeds, which is where a certificate could overstate. */
    @Example
    void theCertificateExceedsTheTrueRatioNoMoreOftenThanDelta() {
        int runs = 600;
        int overstated = 0;
        int suboptimal = 0;
        for (int run = 0; run < runs; run++) {
            Tiny tiny = Tiny.of(new Random(run).nextLong());
            Accuracy accuracy = new Accuracy(0.01, 0.02, 1 << (run % 10), 1, run);
            SpreadResult result = solve(
                    tiny.contacts, new SpreadSettings(tiny.diffusion, Algorithm.RIS, accuracy), Selection.of(2), 1);
            double ratio = tiny.exact.spread(nodesOf(result)) / tiny.bestPair();
            overstated += result.approximation() > ratio + 1e-9 ? 1 : 0;
            suboptimal += ratio < 0.99 ? 1 : 0;
        }
        assertThat(suboptimal).isGreaterThan(runs / 10);
        assertThat(overstated).isLessThanOrEqualTo((int) (0.02 * runs));
    }

    /** Node 1 has one arc more than node 2, but the first seed points at it. */
    @Example
    void degreeDiscountPassesOverANeighbourOfASeed() {
        Contacts contacts = Contacts.ofArcs(9, 0, 1, 0, 3, 0, 4, 0, 5, 1, 6, 1, 7, 1, 8, 2, 3, 2, 4);
        assertThat(nodesOf(solve(contacts, settings(Algorithm.DEGREE), Selection.of(2), 1)))
                .containsExactly(0, 1);
        assertThat(nodesOf(solve(contacts, settings(Algorithm.DEGREE_DISCOUNT), Selection.of(2), 1)))
                .containsExactly(0, 2);
    }

    /** So few sketches that any others would give other seeds. */
    @Property(seed = "6", tries = 10)
    void staticCelfFindsTheSeedsOfScol(@ForAll long randomSeed) {
        Accuracy few = new Accuracy(0.01, null, 70, 64, randomSeed);
        Selection selection = Selection.of(12).requiring(7);

        assertThat(solve(MEDIUM, new SpreadSettings(Diffusion.DEFAULT, Algorithm.STATIC_CELF, few), selection, 1))
                .isEqualTo(solve(MEDIUM, new SpreadSettings(Diffusion.DEFAULT, Algorithm.SCOL, few), selection, 1));
    }

    @Property
    void resultsDoNotDependOnThreads(@ForAll Algorithm algorithm) {
        SpreadResult single = solve(MEDIUM, settings(algorithm), Selection.of(4), 1);
        assertThat(solve(MEDIUM, settings(algorithm), Selection.of(4), 4)).isEqualTo(single);
    }

    @Property
    void aTimeLimitGivesAWholeAnswerAndAWarning(@ForAll Algorithm algorithm) {
        try (Execution execution = new Execution(2, Duration.ofNanos(1), Monitor.NONE)) {
            assertThat(nodesOf(new SpreadSolver(settings(algorithm)).solve(MEDIUM.graph(), Selection.of(4), execution)))
                    .hasSize(4)
                    .doesNotHaveDuplicates();
            assertThat(execution.warnings()).anyMatch(warning -> warning.contains("timeLimit"));
        }
    }

    @Example
    void aTinyEpsilonStopsAtTheMemoryLimitWithAWarning() {
        SpreadSettings settings =
                new SpreadSettings(Diffusion.DEFAULT, Algorithm.RIS, new Accuracy(1e-9, null, null, null, 0));
        try (Execution execution = new Execution(2, null, Monitor.NONE, new MemoryBudget(8 << 20))) {
            assertThat(new SpreadSolver(settings)
                            .solve(MEDIUM.graph(), Selection.of(4), execution)
                            .approximation())
                    .isGreaterThan(0.6);
            assertThat(execution.warnings()).singleElement().asString().contains("would not fit in memory");
        }
    }

    /** Plain samples here would hold thousands of nodes each, and more in all than this budget. */
    @Example
    void hugeCascadesFitASmallBudget() {
        Random random = new Random(5);
        int nodeCount = 30_000;
        Contacts contacts = Contacts.ofArcs(
                nodeCount, random.ints(12L * nodeCount, 0, nodeCount).toArray());
        Diffusion diffusion = new Diffusion(Model.IC, new Probability.Constant(0.25), RepeatedContacts.ONCE);
        try (Execution execution = new Execution(2, null, Monitor.NONE, new MemoryBudget(400 << 20))) {
            SpreadResult result = new SpreadSolver(new SpreadSettings(diffusion, Algorithm.RIS, Accuracy.DEFAULT))
                    .solve(contacts.graph(), Selection.of(20), execution);
            double simulated = new PlainSimulator(contacts.snapshots(diffusion).get(0), 0)
                    .spread(nodesOf(result), 100)
                    .mean();

            assertThat(execution.warnings()).isEmpty();
            assertThat(result.approximation()).isGreaterThan(1 - 1 / Math.E - 0.01);
            assertThat(result.totalSpread())
                    .isGreaterThan(nodeCount / 2.0)
                    .isCloseTo(simulated, within(0.01 * simulated));
        }
    }

    private static SpreadSettings settings(Algorithm algorithm) {
        return new SpreadSettings(
                Diffusion.DEFAULT,
                algorithm,
                algorithm == Algorithm.IMM
                        ? new Accuracy(SpreadSettings.DEFAULT_IMM_EPSILON, null, null, null, 0)
                        : Accuracy.DEFAULT);
    }

    private static SpreadResult solve(
            Contacts contacts, SpreadSettings settings, Selection selection, int concurrency) {
        try (Execution execution = new Execution(concurrency, null, Monitor.NONE)) {
            return new SpreadSolver(settings).solve(contacts.graph(), selection, execution);
        }
    }
}
