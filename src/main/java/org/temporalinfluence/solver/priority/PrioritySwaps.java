package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.BitSet;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.sampling.SwappableCoverage;

/** Puts the best node of a shortlist in the place of one seed after another. Both covers hold the seeds, and follow the swaps. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PrioritySwaps(
        SwappableCoverage spread,
        SwappableCoverage priority,
        PriorityProblem audience,
        PriorityTarget goal,
        int[] shortlist,
        double price,
        Execution execution) {
    private static final int MOST_PASSES = 4;

    /** The first {@code fixed} seeds stay. */
    int[] improve(int[] start, int fixed) {
        int[] seeds = start.clone();
        BitSet isSeed = new BitSet();
        Arrays.stream(seeds).forEach(isSeed::set);
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
            changed = false;
            for (int rank = seeds.length - 1; rank >= fixed && !execution.outOfTime(); rank--) {
                int leaving = seeds[rank];
                spread.remove(leaving);
                priority.remove(leaving);
                SureReach.Marks sure = audience.sure()
                        .of(Arrays.stream(seeds).filter(seed -> seed != leaving).toArray());
                seeds[rank] = bestInPlaceOf(leaving, isSeed, sure);
                spread.add(seeds[rank]);
                priority.add(seeds[rank]);
                isSeed.clear(leaving);
                isSeed.set(seeds[rank]);
                changed |= seeds[rank] != leaving;
            }
        }
        return seeds;
    }

    private int bestInPlaceOf(int leaving, BitSet isSeed, SureReach.Marks sure) {
        int best = leaving;
        PriorityScore standing = standingWith(leaving, sure);
        for (int node : shortlist) {
            if (!isSeed.get(node) && (!standing.clears() || spread.value() + spread.gain(node) > standing.spread())) {
                PriorityScore rival = standingWith(node, sure);
                if (rival.beats(standing, price)) {
                    best = node;
                    standing = rival;
                }
            }
        }
        return best;
    }

    private PriorityScore standingWith(int node, SureReach.Marks sure) {
        double prioritySpread = priority.value() + priority.gain(node);
        return new PriorityScore(
                spread.value() + spread.gain(node),
                prioritySpread,
                goal.isClearedBy(prioritySpread, sure.countWith(node)));
    }
}
