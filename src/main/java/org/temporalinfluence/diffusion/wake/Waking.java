package org.temporalinfluence.diffusion.wake;

import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Probability;

/**
 * The cpSI-R model. A contact from a node that can send succeeds with probability × (1 − e^(−reinforcement × k)) ×
 * e^(−decay × g), for the pair's k-th contact, g snapshots after the one before.
 *
 * @param probability a {@link Probability.Constant} or {@link Probability.FromProperty}
 * @param activeWindow the snapshots in which a node can send after it is woken
 * @param dormancy the chance that an awake node falls dormant after each snapshot
 */
public record Waking(
        Probability probability, double reinforcement, double decay, int activeWindow, double dormancy, Rule rule) {
    /** What a success does to a node that is awake already. */
    public enum Rule {
        /** It restarts the window, and k counts all the pair's contacts. */
        REFRESH,
        /** Nothing, and k counts only contacts made while their source could send. */
        ORIGINAL
    }

    public Waking {
        require(
                probability instanceof Probability.Constant || probability instanceof Probability.FromProperty,
                "propagationProbability",
                "a number from 0 to 1",
                probability);
        require(reinforcement > 0, "reinforcement", "a number above 0", reinforcement);
        require(decay >= 0 && Double.isFinite(decay), "decay", "a number of at least 0", decay);
        require(activeWindow >= 1, "activeWindow", "at least one snapshot", activeWindow);
        require(dormancy >= 0 && dormancy <= 1, "dormancy", "a number from 0 to 1", dormancy);
    }

    private static void require(boolean holds, String key, String accepted, Object value) {
        if (!holds) {
            throw new InfluenceException("`" + key + "` must be " + accepted + ", but was " + value + ".");
        }
    }
}
