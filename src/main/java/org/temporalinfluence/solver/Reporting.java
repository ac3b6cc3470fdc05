package org.temporalinfluence.solver;

import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.Worlds;

/** How many words of forward simulation a reported spread gets. */
@Internal
public final class Reporting {
    public static final int WORDS_FOR_A_VARIANCE = 2;
    public static final int MOST_WORDS = 8192;

    private static final int FEWEST_WORDS = 8;
    private static final int FEWEST_WORDS_IF_CHEAP = 32;
    private static final int CHEAP_ARC_VISITS = 1 << 20;
    private static final double RELATIVE_ERROR = 0.003;

    private Reporting() {}

    public static boolean needsMore(
            int words, double spread, double standardError, Network network, Accuracy accuracy) {
        Integer fixed = accuracy.simulations();
        if (fixed != null) {
            return words < Worlds.wordsFor(fixed);
        }
        // Deciding only when the count has doubled keeps a lucky moment from ending the run.
        return words < FEWEST_WORDS
                || (words < FEWEST_WORDS_IF_CHEAP && (long) words * network.arcCount() < CHEAP_ARC_VISITS)
                || Integer.bitCount(words) > 1
                || (words < MOST_WORDS && standardError > RELATIVE_ERROR * spread);
    }
}
