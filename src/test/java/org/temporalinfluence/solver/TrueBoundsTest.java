package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.HeavyTails;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.persistence.PersistenceResult;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** Error bars and bounds against the exact truth, on many tiny graphs with heavy-tailed cascades and near ties. */
class TrueBoundsTest {
    private static final double DELTA = 0.001;
    private static final double ROUNDING = 1e-9;
    private static final int[] CORE = IntStream.range(0, HeavyTails.CORE).toArray();

    @Test
    void atMostOneEstimateInAThousandIsFourStandardErrorsOff() {
        assertSeldom(3000, random -> {
            int solver = random.nextInt(6);
            HeavyTails tails = new HeavyTails(random, solver == 0 || random.nextBoolean() ? Model.IC : Model.LT, 1);
            List<Integer> seeds = RandomCases.nodes(random, 3, 1 + random.nextInt(2));
            // The first two solvers take one world at a time, which is slow at the default accuracy.
            Integer simulations = random.nextInt(solver < 2 ? 20 : 2) == 0 ? null : 128 << random.nextInt(5);
            Accuracy accuracy = new Accuracy(0.1, DELTA, null, simulations, random.nextLong());
            Solver<?> chosen =
                    switch (solver) {
                        case 0 ->
                            Solvers.cpsir(
                                    RandomCases.oneOf(random, List.of(Waking.Rule.values())),
                                    HeavyTails.CORE,
                                    accuracy);
                        case 1 -> Solvers.timeCritical(tails.diffusion, accuracy);
                        case 2, 3 -> Solvers.persistence(tails.diffusion, 2, Search.Algorithm.DEGREE, accuracy);
                        default -> Solvers.spread(tails.diffusion, accuracy);
                    };
            TemporalGraph graph = (solver == 0 ? tails.inOrderOfTime() : tails.contacts).graph();
            Outcome found = Jobs.run(1, execution -> chosen.evaluate(graph, RandomCases.toArray(seeds), execution));
            return Math.abs(found.totalSpread() - tails.spread(0, seeds)) > 4 * found.standardError() + ROUNDING;
        });
    }

    /** A limit that has long passed leaves each word a single world, in the solvers that take one at a time. */
    @Test
    void theErrorHoldsWhenATimeLimitLeavesOnlyAFewWorlds() {
        assertSeldom(1000, random -> {
            HeavyTails tails = new HeavyTails(random, Model.IC, 1);
            List<Integer> seeds = RandomCases.nodes(random, 3, 1 + random.nextInt(2));
            Accuracy accuracy = new Accuracy(0.1, DELTA, null, null, random.nextLong());
            boolean wakes = random.nextBoolean();
            Solver<?> solver = wakes
                    ? Solvers.cpsir(Waking.Rule.ORIGINAL, HeavyTails.CORE, accuracy)
                    : Solvers.timeCritical(tails.diffusion, accuracy);
            TemporalGraph graph = (wakes ? tails.inOrderOfTime() : tails.contacts).graph();

            try (Execution overdue = new Execution(1, Duration.ofHours(-1), Monitor.NONE)) {
                Outcome found = solver.evaluate(graph, RandomCases.toArray(seeds), overdue);

                assertThat(2 * found.totalSpread() % 1)
                        .as("the mean of two worlds")
                        .isZero();
                assertThat(found.seeds().stream()
                                .mapToDouble(Outcome.Seed::score)
                                .sum())
                        .isEqualTo(found.totalSpread());
                return !(Math.abs(found.totalSpread() - tails.spread(0, seeds))
                        <= 4 * found.standardError() + ROUNDING);
            }
        });
    }

    @Test
    void certificatesAndMetThresholdsHoldWithTheirConfidence() {
        AtomicInteger met = new AtomicInteger();
        assertSeldom(1000, random -> {
            HeavyTails tails = new HeavyTails(random, RandomCases.oneOf(random, List.of(Model.values())), 1);
            int size = 1 + random.nextInt(2);
            Accuracy accuracy = new Accuracy(0.1, DELTA, 16 << random.nextInt(8), 128, random.nextLong());
            int threshold = random.nextInt(3);
            PrioritySolver solver =
                    Solvers.priority(tails.diffusion, PriorityGroup.atLeast(threshold, 3, 4, 5), accuracy);
            PriorityResult found = Jobs.run(
                    1,
                    execution -> solver.solve(
                            tails.contacts.graph(), Selection.of(size).among(CORE), execution));
            List<Integer> seeds = RandomCases.nodesOf(found);
            double inGroup = IntStream.of(3, 4, 5)
                    .mapToDouble(node -> tails.chanceOfReaching(0, node, seeds))
                    .sum();
            double optimum = RandomCases.sets(HeavyTails.CORE, size)
                    .mapToDouble(set -> tails.spread(0, set))
                    .max()
                    .orElseThrow();
            met.addAndGet(found.thresholdMet() ? 1 : 0);
            return found.priorityLowerBound() > inGroup + ROUNDING
                    || (found.thresholdMet()
                            && (inGroup + ROUNDING < threshold
                                    || found.approximation() > tails.spread(0, seeds) / optimum + ROUNDING));
        });
        assertThat(met.get()).isGreaterThan(500);
    }

    @Test
    void persistenceIsBoundedAndCalledWithItsConfidence() {
        AtomicInteger proven = new AtomicInteger();
        assertSeldom(1000, random -> {
            int snapshots = 4;
            HeavyTails tails = new HeavyTails(random, RandomCases.oneOf(random, List.of(Model.values())), snapshots);
            int size = 1 + random.nextInt(2);
            double nearTie = tails.spread(random.nextInt(snapshots), RandomCases.nodes(random, 3, size))
                    * (1 + random.nextGaussian() * Math.pow(10, -1 - random.nextInt(4)));
            Accuracy accuracy =
                    new Accuracy(0.1, DELTA, 16 << random.nextInt(10), 128 << random.nextInt(7), random.nextLong());
            PersistenceSolver solver = Solvers.persistence(
                    tails.diffusion,
                    nearTie,
                    random.nextInt(4) == 0 ? Search.Algorithm.LAZY_REPLACE : Search.Algorithm.EXACT,
                    accuracy);
            PersistenceResult found = Jobs.run(
                    1,
                    execution -> solver.solve(
                            tails.contacts.graph(), Selection.of(size).among(CORE), execution));
            List<Integer> seeds = RandomCases.nodesOf(found);
            ToLongFunction<List<Integer>> persistence = set -> IntStream.range(0, snapshots)
                    .filter(snapshot -> tails.spread(snapshot, set) >= nearTie)
                    .count();
            long optimum = RandomCases.sets(HeavyTails.CORE, size)
                    .mapToLong(persistence)
                    .max()
                    .orElseThrow();
            long miscalled = IntStream.range(0, snapshots)
                    .filter(snapshot -> (found.spreadBySnapshot().get(snapshot) >= nearTie)
                            != (tails.spread(snapshot, seeds) >= nearTie))
                    .count();
            proven.addAndGet(found.optimal() ? 1 : 0);
            return found.upperBound() < optimum
                    || miscalled > found.uncertainSnapshots()
                    || (found.optimal() && persistence.applyAsLong(seeds) < optimum);
        });
        assertThat(proven.get()).isGreaterThan(300);
    }

    /** A case is named by the seed of its random numbers. */
    private static void assertSeldom(int cases, Predicate<Random> fails) {
        List<Integer> failed = IntStream.range(0, cases)
                .parallel()
                .filter(number -> fails.test(new Random(RandomStream.derive(cases, number))))
                .boxed()
                .toList();
        assertThat(failed).hasSizeLessThanOrEqualTo((int) (DELTA * cases));
    }
}
