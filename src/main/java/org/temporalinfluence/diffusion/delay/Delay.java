package org.temporalinfluence.diffusion.delay;

import org.temporalinfluence.InfluenceException;

/** What influence waits for, and how likely that is in one step (Chen, Lu and Zhang, 2012). */
public record Delay(Event event, Chance chance) {
    public static final Delay DEFAULT = new Delay(Event.MEETING, Rule.DEGREE);

    /** What must happen before an arc's try or weight counts. */
    public enum Event {
        /** The arc's two ends meet. Seeds are active at step 0. */
        MEETING,
        /** The arc's target logs in. A seed turns active at its first login. */
        LOGIN
    }

    /** The event's probability in one step. */
    public sealed interface Chance {}

    /** Logins take only {@link #OBSERVED}. */
    public enum Rule implements Chance {
        /** 5 / (5 + the source's out-neighbours). */
        DEGREE,
        /** The share of the snapshots that hold the arc, or in which the node has an arc. */
        OBSERVED,
        /** One of 0.2, 0.3 … 0.8, drawn once for each ordered pair. */
        RANDOM
    }

    /** One probability for every arc or node. */
    public record Constant(double value) implements Chance {
        public Constant {
            if (!(value >= 0 && value <= 1)) {
                throw new InfluenceException("A probability must be between 0 and 1, but was " + value + ".");
            }
        }
    }

    /** For meetings, the largest value of this contact property on the arc. For logins, this node property. */
    public record FromProperty(String name) implements Chance {}

    public Delay {
        if (event == Event.LOGIN && chance instanceof Rule rule && rule != Rule.OBSERVED) {
            throw new InfluenceException(
                    "The rule " + rule + " is for meetings. Logins take OBSERVED, a constant or a property.");
        }
    }
}
