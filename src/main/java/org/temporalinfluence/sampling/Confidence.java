package org.temporalinfluence.sampling;

/** How far an estimate must be from a threshold before its side is taken as known. */
public final class Confidence {
    private Confidence() {}

    /** The standard errors beyond which a normal estimate lies with probability below {@code delta} (Chernoff). */
    public static double standardErrors(double delta) {
        return Math.sqrt(-2 * StrictMath.log(delta));
    }
}
