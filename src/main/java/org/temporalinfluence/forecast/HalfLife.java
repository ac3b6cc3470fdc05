package org.temporalinfluence.forecast;

/** Weights for earlier snapshots, which halve with age. */
final class HalfLife {
    /** Older snapshots weigh less than a thousandth. */
    private static final int HALVINGS = 10;

    private final double[] weights;
    private final double[] sums;

    HalfLife(double snapshots) {
        weights = new double[1 + (int) (HALVINGS * snapshots)];
        sums = new double[weights.length + 1];
        for (int age = 0; age < weights.length; age++) {
            weights[age] = StrictMath.pow(0.5, age / snapshots);
            sums[age + 1] = sums[age] + weights[age];
        }
    }

    int reach() {
        return weights.length;
    }

    /** The latest snapshot has age 0. */
    double weight(int age) {
        return weights[age];
    }

    double sumOver(int snapshots) {
        return sums[Math.max(1, Math.min(snapshots, weights.length))];
    }
}
