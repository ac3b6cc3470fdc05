package org.temporalinfluence.forecast;

/** Brings counts and rates to a size that a neural network learns well from. */
final class FeatureScale {
    /**
     * Tuning: the unit of each kind of feature, from here to {@link #ARCS}. Values far below the unit look alike, and
     * those above it are told apart by their ratio.
     */
    static final double STRENGTH = 0.02;

    static final double PRESENCE = 0.05;
    static final double RATE = 0.1;
    static final double WEIGHTED_COUNT = 0.2;
    static final double DEGREE = 0.3;
    static final double CONTACTS = 0.5;
    static final double ARCS = 1;

    /** Tuning: what a doubling adds to a feature, so that typical features lie near 1. */
    private static final float PER_DOUBLING = 0.25f;

    /** From 0 to 1, log₂(1 + x) is close to x + BEND · x · (1 − x). */
    private static final float BEND = 0.34f;

    private FeatureScale() {}

    /** About log₂(1 + value / unit) / 4, read off a float's bits, which is quick and the same on every machine. */
    static float log(double value, double unit) {
        int bits = Float.floatToRawIntBits((float) (1 + value / unit));
        float fraction = (bits & 0x7fffff) * 0x1p-23f;
        return PER_DOUBLING * ((bits >> 23) - Float.MAX_EXPONENT + fraction + BEND * fraction * (1 - fraction));
    }
}
