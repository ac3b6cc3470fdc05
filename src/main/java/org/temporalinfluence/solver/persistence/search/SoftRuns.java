package org.temporalinfluence.solver.persistence.search;

/**
 * The exact expectation of persistence in unbroken runs, for snapshots that pass independently. It costs a constant for
 * each snapshot.
 *
 * <p>Take each window of the least length in which all snapshots pass. It adds its whole length if it starts a run, and
 * 1 if the snapshot before it passes too. The expectation is the sum of that over all windows.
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

    /**
     * Computes each window's chance that all its snapshots pass. With the snapshots cut into stretches of the window's
     * length, every window is the end of one stretch and the start of the next. So running products from both ends
     * suffice, and nothing is divided.
     */
    private void multiplyWindows(double[] chances) {
        for (int stretch = 0; stretch < allPass.length; stretch += leastLength) {
            double product = 1;
            for (int first = stretch + leastLength - 1; first >= stretch; first--) {
                product *= chances[first];
                if (first < allPass.length) {
                    allPass[first] = product;
                }
            }
            product = 1;
            for (int first = stretch + 1; first < Math.min(stretch + leastLength, allPass.length); first++) {
                product *= chances[first + leastLength - 1];
                allPass[first] *= product;
            }
        }
    }
}
