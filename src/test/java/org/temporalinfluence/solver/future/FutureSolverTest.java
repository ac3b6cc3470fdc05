package org.temporalinfluence.solver.future;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings;

class FutureSolverTest {
    @Test
    void aSnapshotThatSurelyRepeatsHasItsExactSpread() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            Contacts once = Contacts.random(random, 6, 1, 9);
            Contacts thrice = new Contacts(
                    6,
                    3,
                    IntStream.range(0, 3)
                            .boxed()
                            .flatMap(snapshot -> once.rows().stream()
                                    .map(row -> new Contacts.Row(row.source(), row.target(), snapshot, row.weight())))
                            .toList());
            Diffusion diffusion = RandomCases.diffusion(random, 9);
            List<Integer> seeds = RandomCases.nodes(random, 6, 2);
            FutureSolver solver = Forecasts.solver(
                    RandomCases.oneOf(random, List.of(Predictor.RECENCY, Predictor.LAST_SNAPSHOT)),
                    diffusion,
                    random.nextBoolean() ? 0.9 : null);

            FutureResult result =
                    Jobs.run(2, execution -> solver.evaluate(thrice.graph(), RandomCases.toArray(seeds), execution));

            assertThat(result.totalSpread())
                    .as("%s", diffusion)
                    .isCloseTo(new Enumeration(once.union(diffusion)).spread(seeds), within(0.04));
        }
    }

    /** With no step to learn from, the half-life is one snapshot: 0→2 has a chance of 1/3, and 1→2 of 2/3. */
    @Test
    void anArcIsLiveWithTheLinksChanceTimesThatOfCrossingIt() {
        TemporalGraph graph = Contacts.ofTriples(0, 2, 0, 1, 2, 1).graph();
        BiFunction<Probability, Double, Double> reached = (probability, threshold) -> Jobs.run(
                        2,
                        execution -> Forecasts.solver(
                                        Predictor.RECENCY,
                                        new Diffusion(Model.IC, probability, RepeatedContacts.ONCE),
                                        threshold)
                                .reach(graph, new int[] {0}, execution))
                .stream()
                .filter(row -> row.node() == 2)
                .mapToDouble(Reached::probability)
                .sum();

        assertThat(reached.apply(new Probability.Constant(0.6), null)).isCloseTo(0.6 / 3, within(0.01));
        assertThat(reached.apply(new Probability.WeightedCascade(), null))
                .isCloseTo(1.0 / 3 / (1 + 2.0 / 3), within(0.01));
        assertThat(reached.apply(new Probability.WeightedCascade(), 0.3)).isCloseTo(0.5, within(0.01));
        assertThat(reached.apply(new Probability.WeightedCascade(), 0.5)).isZero();
    }

    /** Node 0 writes to ten strangers in each snapshot, and node 1 to the same four friends. */
    @ParameterizedTest
    @EnumSource(SpreadSettings.Algorithm.class)
    void linksThatNoOneCanNameCountButAreNeverSeeds(SpreadSettings.Algorithm algorithm) {
        List<Contacts.Row> rows = new ArrayList<>();
        for (int snapshot = 0; snapshot < 8; snapshot++) {
            for (int i = 0; i < 14; i++) {
                rows.add(
                        i < 4
                                ? new Contacts.Row(1, 2 + i, snapshot, 1)
                                : new Contacts.Row(0, 2 + 10 * snapshot + i, snapshot, 1));
            }
        }
        TemporalGraph graph = new Contacts(86, 8, rows).graph();
        FutureSolver solver = new FutureSolver(
                new FutureSettings(Diffusion.DEFAULT, Predictor.LEARNED, null, algorithm, Accuracy.DEFAULT));
        boolean isRandom = algorithm == SpreadSettings.Algorithm.RANDOM;

        FutureResult result = Jobs.run(2, execution -> solver.solve(graph, Selection.of(isRandom ? 86 : 1), execution));

        assertThat(RandomCases.nodesOf(result)).contains(0).allMatch(node -> node < 86);
        assertThat(result.totalSpread()).isCloseTo(isRandom ? 96 : 11, within(1.0));
    }

    @Test
    void aBacktestScoresOnWhatReallyHappened() {
        Contacts contacts = Forecasts.friends(40, 6, 2);

        List<Fold> folds = Jobs.run(
                2,
                execution -> Forecasts.solver(Predictor.LAST_SNAPSHOT, Diffusion.DEFAULT, null)
                        .backtest(contacts.graph(), Selection.of(3), 2, execution));

        assertThat(folds).extracting(Fold::snapshot).containsExactly(4, 5);
        for (Fold fold : folds) {
            double plain = new PlainSimulator(
                            contacts.snapshots(Diffusion.DEFAULT).get(fold.snapshot()), 0)
                    .spread(fold.seeds(), 20_000)
                    .mean();
            assertThat(fold.realizedSpread())
                    .isCloseTo(plain, withinPercentage(2))
                    .isLessThan(fold.hindsightSpread());
            assertThat(fold.lastSnapshotSpread()).isLessThan(fold.hindsightSpread());
        }
    }
}
