package org.temporalinfluence.solver.persistence.search;

/**
 * The exact expectation of persistence in unbroken runs, for snapshots that pass independently. A run is worth its least
 * length when it gets that long, and one more for each snapshot after. Costs a constant for each snapshot.
 */
final class SoftRuns implements SoftPersistence {
    private final int leastLength;
    private final double[] allPass;

    SoftRuns(int leastLength, int snapshotCount) {
        this.leastLength = leastLength;
        allPass = new double[Math.max(0, snapshotCount - leastLength + 1)];
    }

    @Override
    public double value(double[] chances) {
        multiplyWindows(chances);
        double total = 0;
        for (int first = 0; first < allPass.length; first++) {
            total += valueOfWindow(first, chances);
        }
        return total;
    }

    @Override
    public void stakes(double[] chances, double[] into) {
        multiplyWindows(chances);
        double held = 0;
        for (int snapshot = 0; snapshot < chances.length; snapshot++) {
            held += valueOfWindow(snapshot, chances) - valueOfWindow(snapshot - leastLength, chances);
            double nextWindow = snapshot + 1 < allPass.length ? allPass[snapshot + 1] : 0;
            into[snapshot] = held / chances[snapshot] - (leastLength - 1) * nextWindow;
        }
    }

    private double valueOfWindow(int first, double[] chances) {
        if (first < 0 || first >= allPass.length) {
            return 0;
        }
        return allPass[first] * (leastLength - (leastLength - 1) * (first == 0 ? 0 : chances[first - 1]));
    }

    /** Every window is the end of one block of its length and the start of the next, so nothing need be divided. */
    private void multiplyWindows(double[] chances) {
        for (int block = 0; block < allPass.length; block += leastLength) {
            double product = 1;
            for (int first = block + leastLength - 1; first >= block; first--) {
                product *= chances[first];
                if (first < allPass.length) {
                    allPass[first] = product;
                }
            }
            product = 1;
            for (int first = block + 1; first < Math.min(block + leastLength, allPass.length); first++) {
                product *= chances[first + leastLength - 1];
                allPass[first] *= product;
            }
        }
    }
}
