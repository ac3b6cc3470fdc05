package org.temporalinfluence.solver.timecritical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.DelayedEnumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.TinyCampaign;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings.Algorithm;

class TimeCriticalSolverTest {
    private static final Contacts MEDIUM = Contacts.random(new Random(1), 200, 8, 200);

    @Property(seed = "1", tries = 60)
    void greedyAlgorithmsTakeTheLargestGainAtEachStep(@ForAll long seed) {
        TinyCase tiny = TinyCase.of(seed);
        DelayedEnumeration exact = tiny.exact();
        TimeCriticalResult byDefault = tiny.solve(Algorithm.RIS, Accuracy.DEFAULT, Selection.of(2));
        TimeCriticalResult celf =
                tiny.solve(Algorithm.CELF, new Accuracy(0.01, null, 10_000, null, 0), Selection.of(2));

        assertThat(byDefault.approximation()).isBetween(1 - 1 / Math.E - 0.01, 1.0);
        for (List<Integer> seeds : List.of(nodesOf(byDefault), nodesOf(celf))) {
            for (int other = 0; other < TinyCase.NODES; other++) {
                assertThat(exact.spread(seeds.subList(0, 1))).isGreaterThan(exact.spread(List.of(other)) - 0.06);
                assertThat(exact.spread(seeds))
                        .isGreaterThan(exact.spread(RandomCases.with(seeds.subList(0, 1), other)) - 0.06);
            }
        }
    }

    /** Few samples make poor seeds, which is where a certificate could overstate. */
    @Example
    void theCertificateExceedsTheTrueRatioNoMoreOftenThanDelta() {
        int runs = 300;
        int overstated = 0;
        int suboptimal = 0;
        for (int run = 0; run < runs; run++) {
            TinyCase tiny = TinyCase.of(new Random(run).nextLong());
            DelayedEnumeration exact = tiny.exact();
            TimeCriticalResult result = tiny.solve(
                    Algorithm.RIS,
                    new Accuracy(0.3, 0.02, run % 8 == 7 ? null : 1 << (run % 8), 1, run),
                    Selection.of(2));
            double best = RandomCases.sets(TinyCase.NODES, 2)
                    .mapToDouble(exact::spread)
                    .max()
                    .orElseThrow();
            overstated += result.approximation() * best > exact.spread(nodesOf(result)) + 1e-9 ? 1 : 0;
            suboptimal += exact.spread(nodesOf(result)) < 0.99 * best ? 1 : 0;
        }

        assertThat(suboptimal).isGreaterThan(runs / 20);
        assertThat(overstated).isLessThanOrEqualTo((int) (0.02 * runs));
    }

    @Property
    void withoutDelaysAndWithTimeToSpareItIsSpread(@ForAll Model model, @ForAll Delay.Event event) {
        Diffusion diffusion = new Diffusion(model, new Probability.WeightedCascade(), RepeatedContacts.EACH);
        SpreadSolver spread =
                new SpreadSolver(new SpreadSettings(diffusion, SpreadSettings.Algorithm.RIS, Accuracy.DEFAULT));
        TimeCriticalResult timed = solve(
                MEDIUM,
                new TimeCriticalSettings(
                        diffusion,
                        new Delay(event, new Delay.Constant(1)),
                        100_000,
                        Algorithm.RIS,
                        1,
                        Accuracy.DEFAULT),
                Selection.of(5),
                2);

        assertThat(timed.totalSpread())
                .isCloseTo(
                        Jobs.run(2, job -> spread.evaluate(MEDIUM.graph(), RandomCases.toArray(nodesOf(timed)), job))
                                .totalSpread(),
                        withinPercentage(1.5))
                .isCloseTo(
                        Jobs.run(2, job -> spread.solve(MEDIUM.graph(), Selection.of(5), job))
                                .totalSpread(),
                        withinPercentage(2));
    }

    /** Stars of 10 to 19 leaves among thousands of pairs: most samples are of no use, so a race takes over. */
    @Example
    void aRaceFindsTheLargestStarsAtAnyConcurrency() {
        List<Contacts.Row> rows = new ArrayList<>();
        int next = 10;
        for (int hub = 0; hub < 10; hub++) {
            for (int leaf = 0; leaf < 10 + hub; leaf++) {
                rows.add(new Contacts.Row(hub, next++, 0, 1));
            }
        }
        for (; next < 6000; next += 2) {
            rows.add(new Contacts.Row(next, next + 1, 0, 1));
        }
        TimeCriticalSolver solver = new TimeCriticalSolver(new TimeCriticalSettings(
                Diffusion.DEFAULT,
                new Delay(Delay.Event.MEETING, new Delay.Constant(0.5)),
                2,
                Algorithm.RIS,
                1,
                Accuracy.DEFAULT));
        TemporalGraph graph = new Contacts(next, 1, rows).graph();
        Selection selection = Selection.of(4).requiring(0).excluding(8);
        Set<String> phases = new HashSet<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String phase, int percent) {
                phases.add(phase);
            }
        };
        try (Execution execution = new Execution(3, null, monitor)) {
            TimeCriticalResult result = solver.solve(graph, selection, execution);

            assertThat(phases).contains("Comparing the best candidates");
            assertThat(nodesOf(result)).containsExactly(0, 9, 7, 6);
            assertThat(result.approximation()).isBetween(1 - 1 / Math.E - 0.01, 1.0);
            assertThat(result).isEqualTo(Jobs.run(1, job -> solver.solve(graph, selection, job)));
        }
    }

    @Property
    void resultsDoNotDependOnThreads(@ForAll Algorithm algorithm) {
        assertThat(solve(MEDIUM, settings(algorithm), Selection.of(4), 4))
                .isEqualTo(solve(MEDIUM, settings(algorithm), Selection.of(4), 1));
    }

    @Property
    void aTimeLimitGivesAWholeAnswerAndAWarning(@ForAll Algorithm algorithm) {
        try (Execution execution = new Execution(2, Duration.ofNanos(1), Monitor.NONE)) {
            assertThat(nodesOf(new TimeCriticalSolver(settings(algorithm))
                            .solve(MEDIUM.graph(), Selection.of(4), execution)))
                    .hasSize(4)
                    .doesNotHaveDuplicates();
            assertThat(execution.warnings()).anyMatch(warning -> warning.contains("timeLimit"));
        }
    }

    private static TimeCriticalSettings settings(Algorithm algorithm) {
        Diffusion diffusion = new Diffusion(
                algorithm == Algorithm.LDAG_M ? Model.LT : Model.IC,
                new Probability.WeightedCascade(),
                RepeatedContacts.ONCE);
        return new TimeCriticalSettings(
                diffusion, new Delay(Delay.Event.MEETING, Delay.Rule.RANDOM), 5, algorithm, 0.01, Accuracy.DEFAULT);
    }

    private static TimeCriticalResult solve(
            Contacts contacts, TimeCriticalSettings settings, Selection selection, int concurrency) {
        return Jobs.run(concurrency, job -> new TimeCriticalSolver(settings).solve(contacts.graph(), selection, job));
    }

    @Property(seed = "16", tries = 100)
    void withValuesCostsAndTargetsItKeepsItsLimitsAndAllItsClaims(@ForAll long seed) {
        TinyCase tiny = TinyCase.of(seed);
        Random random = new Random(~seed);
        Algorithm algorithm = random.nextInt(5) == 0 ? Algorithm.DEGREE : Algorithm.RIS;
        DelayedEnumeration exact = tiny.exact();

        new TinyCampaign(random, TinyCase.NODES, true)
                .assertTrue(
                        new TimeCriticalSolver(tiny.settings(algorithm, new Accuracy(0.02, 1e-5, null, null, 0))),
                        tiny.graph(),
                        seeds -> {
                            double[] byTheDeadline = exact.chances(seeds)[tiny.deadline()];
                            return node -> byTheDeadline[node];
                        },
                        TimeCriticalResult::approximation,
                        algorithm == Algorithm.RIS);
    }
}
