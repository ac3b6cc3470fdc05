package org.temporalinfluence.objective;

import java.util.Arrays;
import org.temporalinfluence.execution.Execution;

/**
 * Local search that offers each pick's place to other nodes, from the last pick back, until a pass changes nothing.
 * Greedy never undoes a pick, and this mends the early ones that later ones have made needless.
 */
public interface SwapSearch {
    /** The node that does best beside the {@code others}: the {@code leaving} seed itself, unless one does better. */
    int bestInPlaceOf(int leaving, int[] others);

    /** The seeds after the swaps. The first {@code fixed} of them stay. */
    default int[] improve(int[] start, int fixed, int mostPasses, Execution execution) {
        int[] seeds = start.clone();
        boolean changed = true;
        for (int pass = 0; changed && pass < mostPasses; pass++) {
            changed = false;
            for (int rank = seeds.length - 1; rank >= fixed && !execution.outOfTime(); rank--) {
                int leaving = seeds[rank];
                seeds[rank] = bestInPlaceOf(
                        leaving,
                        Arrays.stream(seeds).filter(seed -> seed != leaving).toArray());
                changed |= seeds[rank] != leaving;
            }
        }
        return seeds;
    }
}
