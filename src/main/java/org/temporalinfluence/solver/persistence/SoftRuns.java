package org.temporalinfluence.solver.persistence;

/**
 * The exact expectation of persistence in unbroken runs, for snapshots that pass independently. A run is worth its least
 * length when it gets that long, and one more for each snapshot after. Costs snapshots × least length.
 */
final class SoftRuns implements SoftPersistence {
    private static final double NEGLIGIBLE = 1e-12;

    private final int leastLength;
    private final double[] allPass;

    SoftRuns(int leastLength, int snapshotCount) {
        this.leastLength = leastLength;
        allPass = new double[Math.max(0, snapshotCount - leastLength + 1)];
    }

    @Override
    public double value(double[] chances) {
        multiplyWindows(chances);
        double total = allPass.length == 0 ? 0 : leastLength * allPass[0];
        for (int first = 1; first < allPass.length; first++) {
            total += allPass[first] * worth(chances[first - 1]);
        }
        return total;
    }

    @Override
    public void stakes(double[] chances, double[] into) {
        multiplyWindows(chances);
        for (int snapshot = 0; snapshot < chances.length; snapshot++) {
            double held = 0;
            int lastWindow = Math.min(snapshot, allPass.length - 1);
            for (int first = Math.max(0, snapshot - leastLength + 1); first <= lastWindow; first++) {
                held += allPass[first] * worth(first == 0 ? 0 : chances[first - 1]);
            }
            double nextWindow = snapshot + 1 < allPass.length ? allPass[snapshot + 1] : 0;
            into[snapshot] = held / (chances[snapshot] + NEGLIGIBLE) - (leastLength - 1) * nextWindow;
        }
    }

    private double worth(double chanceOfPassingBefore) {
        return leastLength - (leastLength - 1) * chanceOfPassingBefore;
    }

    private void multiplyWindows(double[] chances) {
        System.arraycopy(chances, 0, allPass, 0, allPass.length);
        for (int offset = 1; offset < leastLength && allPass.length > 0; offset++) {
            for (int first = 0; first < allPass.length; first++) {
                allPass[first] *= chances[first + offset];
            }
        }
    }
}
