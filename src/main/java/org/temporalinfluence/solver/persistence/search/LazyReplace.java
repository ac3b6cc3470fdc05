package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;

/**
 * LRep of Chang, Liu, Zheng and Gao (Algorithm 3), and their WLR when the rule has a window: start from the most
 * influential nodes, and try each other node once, in that order, in place of the weakest seed. Only if that helps is
 * it tried in place of every seed, and the best of those swaps made.
 *
 * <p>A node that does not help costs only its own rows. Each swap raises the persistence, so there are at most as many
 * swaps as snapshots.
 */
public final class LazyReplace {
    private LazyReplace() {}

    public static int[] choose(SampledProblem problem, SnapshotBounds bounds) {
        Execution execution = problem.execution();
        int[] byInfluence = problem.byInfluence();
        int picks = problem.space().picks();
        try (SampleTable table = new SampleTable(problem, bounds.promisingLayers(problem), byInfluence, null)) {
            SeedState state = new SeedState(table, IntArrays.reverse(Arrays.copyOf(byInfluence, picks)));
            int helpful = firstThatBeatsWeakest(state, byInfluence, picks, execution);
            while (helpful >= 0) {
                execution.checkCancelled();
                int[] earlier = state.picks();
                state.add(byInfluence[helpful]);
                state.remove(earlier[state.weakestOf(earlier)]);
                helpful = firstThatBeatsWeakest(state, byInfluence, helpful + 1, execution);
            }
            return state.picks();
        }
    }

    /** The position of the next candidate that raises the persistence in place of the weakest seed, or −1. */
    private static int firstThatBeatsWeakest(SeedState state, int[] candidates, int from, Execution execution) {
        int current = state.persistence();
        int[] picks = state.picks();
        int weakest = picks[state.weakestOf(picks)];
        state.setHidden(weakest, true);
        PassPattern withOneMore = state.patternWithOneMore();
        int found = -1;
        for (int i = from; i < candidates.length && found < 0 && !execution.outOfTime(); i++) {
            execution.progress("Replacing seeds", (double) i / candidates.length);
            if (state.persistenceWith(candidates[i], withOneMore) > current) {
                found = i;
            }
        }
        state.setHidden(weakest, false);
        return found;
    }
}
