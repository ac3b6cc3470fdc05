package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;

/**
 * RevG of Chang, Liu, Zheng and Gao (Algorithms 1 and 2), and their WRG when the rule has a window: gather the greedy
 * seeds of every snapshot that could count, then drop the node that costs the least persistence until the budget is
 * met.
 *
 * <p>Snapshots are pruned on a true bound, where the paper uses the greedy value. Ties, which it leaves open, drop the
 * node that the fewest snapshots chose. It takes up to candidates² evaluations.
 */
public final class ReverseGreedy {
    private ReverseGreedy() {}

    public static int[] choose(SampledProblem problem, SnapshotBounds bounds) {
        int[] layers = bounds.promisingLayers(problem);
        int picks = problem.space().picks();
        int[] candidates = candidatesRarestFirst(problem, layers, bounds);
        IntArrayList kept = new IntArrayList(candidates);
        try (SampleTable table = new SampleTable(problem, layers, candidates, null)) {
            SeedState state = new SeedState(table, candidates);
            while (kept.size() > picks && !problem.execution().outOfTime()) {
                double left = (kept.size() - picks) / (double) (candidates.length - picks);
                problem.execution().progress("Removing candidates", 1 - left);
                state.remove(kept.removeInt(state.weakestOf(kept.toIntArray())));
            }
        }
        return kept.subList(kept.size() - picks, kept.size()).toIntArray();
    }

    /** The paper's CandGen. Where it finds fewer nodes than the budget, the most influential others fill it. */
    private static int[] candidatesRarestFirst(SampledProblem problem, int[] layers, SnapshotBounds bounds) {
        int[] timesChosen = new int[problem.nodeCount()];
        double mostNeeded = 0;
        for (int layer : layers) {
            Arrays.stream(bounds.greedyPicks(layer)).forEach(node -> timesChosen[node]++);
            mostNeeded = Math.max(mostNeeded, problem.goal().needed(problem.snapshot(layer)));
        }
        int[] byInfluence = problem.byInfluence();
        IntArrays.stableSort(byInfluence, (a, b) -> Integer.compare(timesChosen[b], timesChosen[a]));
        int chosenCount =
                (int) Arrays.stream(timesChosen).filter(times -> times > 0).count();
        // With more nodes than the threshold, every snapshot would pass whichever of them went.
        int cap = (int) Math.ceil(mostNeeded) - problem.space().required().length;
        int count = Math.max(problem.space().picks(), Math.min(chosenCount, cap));
        return IntArrays.reverse(Arrays.copyOf(byInfluence, count));
    }
}
