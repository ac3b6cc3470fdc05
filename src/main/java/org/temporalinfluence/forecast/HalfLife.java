package org.temporalinfluence.forecast;

/** Weights for earlier snapshots, which halve at a fixed interval of age. */
final class HalfLife {
    /** Tuning: older snapshots weigh less than a thousandth, and are left out to save time. */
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

    /** The number of ages that have a weight. */
    int length() {
        return weights.length;
    }

    /** The latest snapshot has age 0. */
    double weight(int age) {
        return weights[age];
    }

    /** The sum of the weights of the latest snapshots, of which it counts at least one. */
    double sumOver(int snapshots) {
        return sums[Math.max(1, Math.min(snapshots, weights.length))];
    }
}
