package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.temporalinfluence.objective.SwapSearch;
import org.temporalinfluence.sampling.SwappableCoverage;

/**
 * Puts the best node of a shortlist in the place of one seed after another. Both covers hold the seeds, and follow the
 * swaps.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PrioritySwaps(
        SwappableCoverage spread,
        SwappableCoverage priority,
        PriorityProblem problem,
        PriorityTarget goal,
        int[] shortlist,
        double price)
        implements SwapSearch {
    @Override
    public int bestInPlaceOf(int leaving, int[] others) {
        spread.remove(leaving);
        priority.remove(leaving);
        SureReach.Marks sure = problem.sure().of(others);
        IntSet isSeed = new IntOpenHashSet(others);
        int best = leaving;
        PriorityScore standing = standingWith(leaving, sure);
        for (int node : shortlist) {
            if (node != leaving
                    && !isSeed.contains(node)
                    && (!standing.clears() || spread.value() + spread.gain(node) > standing.spread())) {
                PriorityScore rival = standingWith(node, sure);
                if (rival.beats(standing, price)) {
                    best = node;
                    standing = rival;
                }
            }
        }
        spread.add(best);
        priority.add(best);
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
