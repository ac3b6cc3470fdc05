package org.temporalinfluence.solver.persistence.goal;

import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.solver.Accuracy;

/**
 * How delta is shared out. `optimal` rests on three steps: the samples, the simulations that judge between rivals, and those that
 * report. In each, only one seed set has to be measured well, the best or the reported one, so no share goes to the other sets.
 *
 * @param ofSamples one snapshot's samples may fall short by more than their margin with e^−this
 * @param ofSimulations and its simulations be off by more than theirs, at one look and to one side
 */
public record RiskShares(double ofSamples, double ofSimulations) {
    private static final int STEPS = 3;
    /** The first samples, and those that refine them. */
    private static final int COLLECTIONS = 2;

    private static final int SIDES = 2;
    /** Looks within one doubling of the words count as one. */
    private static final int DOUBLINGS = 16;

    public static RiskShares of(SnapshotNetworks networks, Accuracy accuracy) {
        double shares = (double) STEPS * Math.max(1, networks.layerCount());
        int nodeCount = networks.graph().nodeCount();
        return new RiskShares(
                accuracy.logRisk(shares * COLLECTIONS, nodeCount),
                accuracy.logRisk(shares * SIDES * DOUBLINGS, nodeCount));
    }
}
