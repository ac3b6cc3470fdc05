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
 * influential nodes, and try each other node once, in that order, in place of the weakest seed. Only if that helps is it
 * tried in place of every seed, and the best of those swaps made.
 */
public final class LazyReplace {
    private LazyReplace() {}

    public static int[] choose(SampledProblem problem, SnapshotBounds outlook, Execution execution) {
        int[] byInfluence = problem.byInfluence();
        int picks = problem.space().picks();
        try (SampleTable table = new SampleTable(problem, outlook.promisingLayers(problem), byInfluence, execution)) {
            SeedState state = new SeedState(table, IntArrays.reverse(Arrays.copyOf(byInfluence, picks)));
            int helpful = firstThatBeatsWeakest(state, byInfluence, picks, execution);
            while (helpful >= 0) {
                state.remove(bestToReplace(state, byInfluence[helpful], execution));
                state.add(byInfluence[helpful]);
                helpful = firstThatBeatsWeakest(state, byInfluence, helpful + 1, execution);
            }
            return state.picks();
        }
    }

    private static int firstThatBeatsWeakest(SeedState state, int[] candidates, int from, Execution execution) {
        int current = state.persistence();
        int[] picks = state.picks();
        int weakest = picks[state.weakestOf(picks)];
        state.hide(weakest);
        PassPattern withOneMore = state.patternWithOneMore();
        int found = -1;
        for (int i = from; i < candidates.length && found < 0 && !execution.outOfTime(); i++) {
            execution.progress("Replacing seeds", (double) i / candidates.length);
            if (state.persistenceWith(candidates[i], withOneMore) > current) {
                found = i;
            }
        }
        state.unhide(weakest);
        return found;
    }

    private static int bestToReplace(SeedState state, int candidate, Execution execution) {
        execution.checkCancelled();
        int[] picks = state.picks();
        state.add(candidate);
        int replaced = picks[state.weakestOf(picks)];
        state.remove(candidate);
        return replaced;
    }
}
