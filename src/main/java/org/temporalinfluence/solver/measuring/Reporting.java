package org.temporalinfluence.solver.measuring;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.solver.Accuracy;

/** How many words of forward simulation the figures for each node get. */
public final class Reporting {
    private static final long ARC_VISITS_FOR_NODES = 1L << 26;
    private static final int FEWEST_WORDS_FOR_NODES = 16;
    private static final int MOST_WORDS_FOR_NODES = 1024;

    private Reporting() {}

    /** For the chance of reaching each node. Large graphs get fewer. */
    public static int wordsForEachNode(int arcCount, Accuracy accuracy) {
        Integer fixed = accuracy.simulations();
        return fixed != null
                ? LiveEdgeWorlds.wordsFor(fixed)
                : (int) Math.max(
                        FEWEST_WORDS_FOR_NODES,
                        Math.min(MOST_WORDS_FOR_NODES, ARC_VISITS_FOR_NODES / Math.max(1, arcCount)));
    }

    /** Fewer still, because here each world is walked from every node. */
    public static int wordsForLoneSeeds(int arcCount, Accuracy accuracy) {
        return wordsForEachNode(arcCount, accuracy) / (accuracy.simulations() != null ? 1 : FEWEST_WORDS_FOR_NODES);
    }
}
