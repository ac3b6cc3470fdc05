package org.temporalinfluence.solver;

import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Worlds;

/** How many words of forward simulation a reported figure gets. */
@Internal
public final class Reporting {
    public static final int WORDS_FOR_A_VARIANCE = 2;
    public static final int MOST_WORDS = 8192;

    private static final int FEWEST_WORDS = 8;
    private static final int FEWEST_WORDS_IF_CHEAP = 32;
    private static final int CHEAP_ARC_VISITS = 1 << 20;
    private static final double RELATIVE_ERROR = 0.003;

    private static final long ARC_VISITS_FOR_NODES = 1L << 26;
    private static final int FEWEST_WORDS_FOR_NODES = 16;
    private static final int MOST_WORDS_FOR_NODES = 1024;

    private Reporting() {}

    /** For the chance of reaching each node. Large graphs get fewer. */
    public static int wordsForEachNode(int arcCount, Accuracy accuracy) {
        Integer fixed = accuracy.simulations();
        return fixed != null
                ? Worlds.wordsFor(fixed)
                : (int) Math.max(
                        FEWEST_WORDS_FOR_NODES,
                        Math.min(MOST_WORDS_FOR_NODES, ARC_VISITS_FOR_NODES / Math.max(1, arcCount)));
    }

    /** Fewer still, because here each world is walked from every node. */
    public static int wordsForLoneSeeds(int arcCount, Accuracy accuracy) {
        return wordsForEachNode(arcCount, accuracy) / (accuracy.simulations() != null ? 1 : FEWEST_WORDS_FOR_NODES);
    }

    public static boolean needsMore(int words, double spread, double standardError, int arcCount, Accuracy accuracy) {
        Integer fixed = accuracy.simulations();
        if (fixed != null) {
            return words < Worlds.wordsFor(fixed);
        }
        // Deciding only when the count has doubled keeps a lucky moment from ending the run.
        return words < FEWEST_WORDS
                || (words < FEWEST_WORDS_IF_CHEAP && (long) words * arcCount < CHEAP_ARC_VISITS)
                || Integer.bitCount(words) > 1
                || (words < MOST_WORDS && standardError > RELATIVE_ERROR * spread);
    }
}
