package org.temporalinfluence.diffusion;

import org.temporalinfluence.InfluenceException;

/** The rule that gives each contact its probability (IC) or weight (LT). */
public sealed interface Probability {
    /** One over the target's in-neighbours, or over its contacts where each of them tries. */
    record WeightedCascade() implements Probability {}

    /** 0.1, 0.01 or 0.001, drawn once for each ordered pair. */
    record Trivalency() implements Probability {}

    /** One probability for every contact. */
    record Constant(double value) implements Probability {
        public Constant {
            if (!(value >= 0 && value <= 1)) {
                throw new InfluenceException("A probability must be between 0 and 1, but was " + value + ".");
            }
        }
    }

    /** The contact property of this name. */
    record FromProperty(String name) implements Probability {}
}
