package org.temporalinfluence.diffusion.wake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.diffusion.model.WordTracer;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainWaking;
import org.temporalinfluence.reference.RandomCases;

/** The quicker ways to simulate cpSI-R, against the plain ones. */
class WakeSimulatorsTest {
    private static final int SNAPSHOTS = 150;
    private static final Contacts CONTACTS = Contacts.random(new Random(2), 25, SNAPSHOTS, 40);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.07, 0.6})
    void variantsReachJustWhatEachDoesAlone(double dormancy) {
        WakeModel model =
                model(new Waking(new Probability.Constant(0.6), 0.3, 0.01, 12, dormancy, Waking.Rule.ORIGINAL));
        OriginalVariants variants = new OriginalVariants(model);
        Cascade alone = new OriginalCascade(model);
        Random random = new Random(3);
        for (long world = 0; world < 40; world++) {
            List<int[]> sets = Stream.generate(
                            () -> RandomCases.toArray(RandomCases.nodes(random, 25, random.nextInt(5))))
                    .limit(world % 2 == 0 ? OriginalVariants.MOST_VARIANTS : 7)
                    .toList();
            long[] spreads = variants.spreads(OriginalVariants.Seeds.of(sets), NodeWeights.ONES, world);
            for (int variant = 0; variant < sets.size(); variant++) {
                alone.reset(world);
                alone.addAll(sets.get(variant));
                assertThat(spreads[variant]).isEqualTo(alone.reached().size());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.07})
    void aSweepAndSingleCascadesGiveThePlainSimulatorsScoresAndTheSameCurves(double dormancy) {
        Waking waking = new Waking(new Probability.Constant(0.2), 0.6, 0.01, 12, dormancy, Waking.Rule.REFRESH);
        WakeModel model = model(waking);
        List<Integer> seeds = List.of(3, 7, 11, 0, 19);
        WakeCurves swept = new WakeCurves(NodeWeights.ONES, new long[SNAPSHOTS + 1], new long[SNAPSHOTS + 1]);
        WakeCurves single = new WakeCurves(NodeWeights.ONES, new long[SNAPSHOTS + 1], new long[SNAPSHOTS + 1]);
        RefreshCascade cascade = new RefreshCascade(model);
        List<Estimate> plain = IntStream.rangeClosed(1, seeds.size())
                .mapToObj(count ->
                        Estimate.of(new PlainWaking(CONTACTS, waking).runsOf(seeds.subList(0, count), 0), 4000))
                .toList();
        int words = 500;
        for (Simulator simulator : List.of(
                new RefreshSweep(model, swept, () -> {}, newMemory()),
                new WorldByWorldSimulator(cascade, NodeWeights.ONES, () -> cascade.addTo(single)))) {
            long[] gains = new long[seeds.size()];
            for (int word = 0; word < words; word++) {
                long[] more = simulator.gains(RandomCases.toArray(seeds), 64, RandomStream.derive(1, word));
                Arrays.setAll(gains, rank -> gains[rank] + more[rank]);
            }
            double[] spreads = runningMeans(gains, words);
            for (int rank = 0; rank < seeds.size(); rank++) {
                assertThat(spreads[rank])
                        .isCloseTo(
                                plain.get(rank).mean(),
                                within(5 * plain.get(rank).standardError()));
            }
        }

        assertThat(runningMeans(swept.everWoken(), words))
                .containsExactly(runningMeans(single.everWoken(), words), within(0.15));
        assertThat(runningMeans(swept.ableToSend(), words))
                .containsExactly(runningMeans(single.ableToSend(), words), within(0.1));
    }

    @Test
    void aCellSendsUnderTheLeastRankAmongItsOpenWindows() {
        Random random = new Random(4);
        int worlds = 64;
        int cells = 2 * worlds;
        WokenCells woken = new WokenCells(2, newMemory());
        SendingRanks ranks = new SendingRanks(woken);
        // A new cell moves others of its node, which must keep their lists.
        IntUnaryOperator address = cell -> {
            if ((woken.woken[cell / worlds] >>> cell & 1) == 0) {
                ranks.start(woken.add(cell / worlds, cell % worlds));
            }
            return woken.find(cell / worlds, cell % worlds);
        };
        for (int run = 0; run < 100; run++) {
            woken.clear();
            int[] inUse = random.ints(1 + random.nextInt(run + 1), 0, cells).toArray();
            int window = random.nextInt(20);
            int[][] least = new int[cells][100 + window];
            Arrays.stream(least).forEach(bySnapshot -> Arrays.fill(bySnapshot, SendingRanks.NO_RANK));
            for (int snapshot = 0; snapshot < 100; snapshot += random.nextInt(inUse.length + 2) / (inUse.length + 1)) {
                int cell = inUse[random.nextInt(inUse.length)];
                int rank = random.nextInt(30);
                ranks.add(address.applyAsInt(cell), rank, snapshot + window);
                IntStream.rangeClosed(snapshot, snapshot + window)
                        .forEach(open -> least[cell][open] = Math.min(least[cell][open], rank));
                int asked = inUse[random.nextInt(inUse.length)];

                assertThat(ranks.rankAt(address.applyAsInt(asked), snapshot)).isEqualTo(least[asked][snapshot]);
            }
        }
    }

    /** High probabilities make many sources reach a node at once, and each must get the credit. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.9})
    void aSweepTracesWhatSingleCascadesDo(double probability) {
        Waking waking = new Waking(new Probability.Constant(probability), 0.6, 0.01, 12, 0.05, Waking.Rule.REFRESH);
        WakeModel model = model(waking);
        int[] seeds = {3, 7, 11};
        int words = 150;
        double world = 1.0 / 64 / words;
        // A node's own chance stands where it would be its own source.
        double[][] swept = new double[25][25];
        double[][] single = new double[25][25];
        WakeCurves curves = new WakeCurves(NodeWeights.ONES, new long[SNAPSHOTS + 1], new long[SNAPSHOTS + 1]);
        RefreshSweep sweep = new RefreshSweep(model, curves, () -> {}, newMemory());
        RefreshCascade cascade = new RefreshCascade(model);

        for (int word = 0; word < words; word++) {
            sweep.trace(seeds, RandomStream.derive(1, word), new WordTracer.Tally() {
                @Override
                public void activate(int node, int worlds) {
                    credit(node, node, worlds);
                }

                @Override
                public void credit(int source, int target, int worlds) {
                    swept[source][target] += world * worlds;
                }
            });
        }
        for (int run = 0; run < 64 * words; run++) {
            cascade.reset(RandomStream.derive(2, run));
            cascade.addAll(seeds);
            cascade.reached().forEach(node -> single[node][node] += world);
            cascade.forEachInfluence((source, target) -> single[source][target] += world);
        }

        for (int source = 0; source < 25; source++) {
            assertThat(swept[source]).containsExactly(single[source], within(0.03));
        }
    }

    private static MemoryBudget.Reservation newMemory() {
        return new MemoryBudget(1 << 24).open("a test", "");
    }

    private static double[] runningMeans(long[] changes, int words) {
        long[] sums = changes.clone();
        Arrays.parallelPrefix(sums, Long::sum);
        return Arrays.stream(sums).mapToDouble(sum -> sum / 64.0 / words).toArray();
    }

    private static WakeModel model(Waking waking) {
        return Jobs.run(1, execution -> WakeModel.of(CONTACTS.graph(), waking, execution));
    }
}
