package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.Picks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.TargetCheck;

/**
 * Takes nodes in a given order, under a budget or for a target, and passes over those that cost too much or add nothing
 * to the ones before. Forward simulation tells which those are, and where to stop.
 */
final class RankedPicks implements Referee.Proposer {

    // Tuning: the nodes that are simulated at a time start at the first number, and grow by the second. Each run has a
    // few words, since the referee corrects the aim.
    private static final int FIRST_PICKS = 16;
    private static final int GROWTH = 3;
    private static final int WORDS = 4;

    private final SeedSpace space;

    private final TargetCheck.Simulators simulators;
    private final long key;
    private final Execution execution;

    private final IntArrayList picks = new IntArrayList();

    /** The spread of the required seeds with none, one and more of the picks. Empty before the first run. */
    private final DoubleArrayList spreads = new DoubleArrayList();

    private int[] waiting;
    private int batchSize;

    RankedPicks(
            int[] ranked, SeedSpace space, TargetCheck.Simulators simulators, Accuracy accuracy, Execution execution) {

        waiting = ranked;
        batchSize = (int) Math.min(ranked.length, FIRST_PICKS + (long) space.likelyPicks());
        this.space = space;

        this.simulators = simulators;
        this.execution = execution;
        key = RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed());
    }

    @Override
    public Picks picksFor(double aim) {
        while (spreads.isEmpty() || (spreads.topDouble() < aim && waiting.length > 0 && !execution.outOfTime())) {
            lookAtNextBatch();
        }
        int count = IntStream.range(0, picks.size())
                .filter(i -> spreads.getDouble(i) >= aim)
                .findFirst()
                .orElse(picks.size());
        int[] first = Arrays.copyOf(picks.elements(), count);
        return new Picks(
                first, spreads.getDouble(count), space.objective().costs().sumOf(first));
    }

    private void lookAtNextBatch() {
        int[] batch = Arrays.copyOf(waiting, Math.min(waiting.length, batchSize));
        int[] earlier = space.withRequired(picks.toIntArray());
        double[] gains = gainsOf(
                IntStream.concat(Arrays.stream(earlier), Arrays.stream(batch)).toArray());
        if (spreads.isEmpty()) {
            spreads.add(Arrays.stream(gains, 0, earlier.length).sum());
        }
        Objective left = space.objective().after(picks.toIntArray());
        boolean wasTooDear = false;
        int next = 0;
        // A node that adds nothing to one that was too dear may yet add to the picks.
        for (; next < batch.length && !(wasTooDear && gains[earlier.length + next] <= 0); next++) {
            double gain = gains[earlier.length + next];
            wasTooDear |= gain > 0 && !left.affords(batch[next]);
            if (gain > 0 && left.affords(batch[next])) {
                picks.add(batch[next]);
                spreads.add(spreads.topDouble() + gain);
                left = left.after(batch[next]);
            }
        }
        waiting = Arrays.stream(waiting, next, waiting.length)
                .filter(left::affords)
                .toArray();
        batchSize = (int) Math.min(waiting.length, (long) GROWTH * batchSize);
    }

    /** What each seed adds to those before it. */
    private double[] gainsOf(int[] seeds) {
        NodeWeights values = space.objective().values();
        long[][] gains = new long[WORDS][];
        return execution.withOwnMemory(() -> {
            Pool<CountingSimulator> pool = new Pool<>(simulators.of(seeds, values));
            execution.forEach(
                    "Picking seeds",
                    WORDS,
                    word -> gains[word] = pool.apply(simulator ->
                            simulator.gains(seeds, LiveEdgeWorlds.PER_WORD, RandomStream.derive(key, word))));
            return IntStream.range(0, seeds.length)
                    .mapToDouble(rank -> values.unit()
                            * Arrays.stream(gains)
                                    .mapToLong(ofWord -> ofWord[rank])
                                    .sum()
                            / WORDS
                            / LiveEdgeWorlds.PER_WORD)
                    .toArray();
        });
    }
}
