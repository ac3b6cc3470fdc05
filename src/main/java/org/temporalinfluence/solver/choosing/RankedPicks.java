package org.temporalinfluence.solver.choosing;

import java.util.Arrays;
import java.util.BitSet;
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
 * A baseline under a budget or for a target. It takes nodes in a given order, and passes over those that cost too much
 * or add nothing. For a target, forward simulation tells where to stop.
 */
final class RankedPicks implements Referee.Proposer {
    /** Tuning: how often the money for needless picks goes to the next nodes in line. */
    private static final int REFILLS = 4;

    // Tuning: the picks that are simulated start at the first number, and grow by the second. Each run has a few words,
    // since the referee corrects the aim.
    private static final int FIRST_PICKS = 16;
    private static final int GROWTH = 3;
    private static final int WORDS = 4;

    private final int[] ranked;
    private final SeedSpace space;
    private final Referee.Pruner pruner;
    private final TargetCheck.Simulators simulators;
    private final long key;
    private final Execution execution;

    /** The spread of the required seeds with none, one and more of the first picks. */
    private double[] spreads = {};

    RankedPicks(
            int[] ranked,
            SeedSpace space,
            Referee.Pruner pruner,
            TargetCheck.Simulators simulators,
            Accuracy accuracy,
            Execution execution) {
        this.ranked = ranked;
        this.space = space;
        this.pruner = pruner;
        this.simulators = simulators;
        this.execution = execution;
        key = RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed());
    }

    @Override
    public Picks picksFor(double aim) {
        int[] affordable = space.firstOf(ranked);
        if (aim == Objective.UNLIMITED) {
            return priced(refilled(affordable), 0);
        }
        while (spreads.length == 0
                || (spreads[spreads.length - 1] < aim
                        && spreads.length <= affordable.length
                        && !execution.outOfTime())) {
            simulate(Arrays.copyOf(
                    affordable, Math.min(affordable.length, Math.max(FIRST_PICKS, GROWTH * spreads.length))));
        }
        int count = IntStream.range(0, spreads.length)
                .filter(i -> spreads[i] >= aim)
                .findFirst()
                .orElse(spreads.length - 1);
        return priced(Arrays.copyOf(affordable, count), spreads[count]);
    }

    private Picks priced(int[] picks, double spread) {
        return new Picks(picks, spread, space.objective().costs().sumOf(picks));
    }

    private int[] refilled(int[] first) {
        BitSet passedOver = new BitSet();
        int[] picks = first;
        for (int refill = 0; refill < REFILLS; refill++) {
            int[] needed = pruner.neededAmong(picks, pick -> false);
            if (needed.length == picks.length) {
                break;
            }
            Arrays.stream(picks).forEach(passedOver::set);
            Arrays.stream(needed).forEach(passedOver::clear);
            picks = space.firstOf(
                    Arrays.stream(ranked).filter(node -> !passedOver.get(node)).toArray());
        }
        return picks;
    }

    private void simulate(int[] picks) {
        int[] seeds = space.withRequired(picks);
        NodeWeights values = space.objective().values();
        long[][] gains = new long[WORDS][];
        execution.withOwnMemory(() -> {
            Pool<CountingSimulator> pool = new Pool<>(simulators.of(seeds, values));
            execution.forEach(
                    "Picking seeds",
                    WORDS,
                    word -> gains[word] = pool.apply(simulator ->
                            simulator.gains(seeds, LiveEdgeWorlds.PER_WORD, RandomStream.derive(key, word))));
            return gains;
        });
        double[] through = new double[seeds.length + 1];
        for (int rank = 0; rank < seeds.length; rank++) {
            through[rank + 1] = through[rank];
            for (long[] ofWord : gains) {
                through[rank + 1] += values.unit() * ofWord[rank] / WORDS / LiveEdgeWorlds.PER_WORD;
            }
        }
        spreads = Arrays.copyOfRange(through, seeds.length - picks.length, through.length);
    }
}
