package org.temporalinfluence.learning.fitting;

import java.util.Arrays;

/**
 * For each arc or node, its expected successes and the trials that they came from. For a probability the trials are
 * tries, and for a meeting they are steps of waiting.
 */
final class Trials {
    static final int BYTES_EACH = 2 * Double.BYTES;

    /** The two are read together, so they lie side by side. */
    private final double[] successesAndTrials;

    Trials(int length) {
        successesAndTrials = new double[Math.multiplyExact(2, length)];
    }

    double successes(int index) {
        return successesAndTrials[2 * index];
    }

    double trials(int index) {
        return successesAndTrials[2 * index + 1];
    }

    void set(int index, double successes, double trials) {
        successesAndTrials[2 * index] = successes;
        successesAndTrials[2 * index + 1] = trials;
    }

    void add(int index, double successes, double trials) {
        successesAndTrials[2 * index] += successes;
        successesAndTrials[2 * index + 1] += trials;
    }

    void clear(int first, int end) {
        Arrays.fill(successesAndTrials, 2 * first, 2 * end, 0);
    }

    /**
     * How much a count says about the group that it belongs to. One with many expected successes says more about its own
     * quirks, which are the larger the less it is shrunk. This is the weight of negative binomial regression.
     */
    static double weight(double expectedSuccesses, double shrinkage) {
        return shrinkage / (shrinkage + expectedSuccesses);
    }
}
