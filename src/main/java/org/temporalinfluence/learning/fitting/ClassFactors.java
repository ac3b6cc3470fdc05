package org.temporalinfluence.learning.fitting;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.temporalinfluence.learning.tries.SizeClass;

/** One factor for all the nodes or arcs that are alike in some count, such as the nodes with 7 to 14 neighbours. */
public final class ClassFactors {
    /** The length of a tally: the successes and the expected successes of each class. */
    static final int TALLY_LENGTH = 2 * SizeClass.COUNT;

    private final byte[] classes;
    private final double[] factors = new double[SizeClass.COUNT];

    ClassFactors(byte[] classes) {
        this.classes = classes;
        Arrays.fill(factors, 1);
    }

    static ClassFactors by(int length, IntUnaryOperator count) {
        byte[] classes = new byte[length];
        for (int i = 0; i < length; i++) {
            classes[i] = SizeClass.of(count.applyAsInt(i));
        }
        return new ClassFactors(classes);
    }

    ClassFactors copy() {
        ClassFactors copy = new ClassFactors(classes);
        System.arraycopy(factors, 0, copy.factors, 0, factors.length);
        return copy;
    }

    double of(int member) {
        return factors[classes[member]];
    }

    public double ofClass(int sizeClass) {
        return factors[sizeClass];
    }

    /** {@code expected} is under the present factors. */
    void tally(double[] tally, int member, double successes, double expected) {
        tally[2 * classes[member]] += successes;
        tally[2 * classes[member] + 1] += expected;
    }

    /** Refits the factors, shrunk towards 1. */
    void refit(double[] tally, double shrinkage) {
        Arrays.setAll(factors, i -> (shrinkage + tally[2 * i]) / (shrinkage + tally[2 * i + 1] / factors[i]));
    }
}
