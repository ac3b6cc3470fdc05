package org.temporalinfluence.solver.persistence.goal;

import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.persistence.PersistenceSettings;

/**
 * One call's layers, goal and settings, and how its delta is shared out.
 *
 * <p>A claim of {@code optimal} rests on three steps: the RR sets, the simulations that judge between rivals, and the
 * simulations that report. Each step gets a third of delta, split evenly among the layers. In each step only one seed
 * set has to be measured well, the best or the reported one, so no share goes to the other sets.
 */
public record PersistenceProblem(
        SnapshotNetworks networks, PersistenceGoal goal, PersistenceSettings settings, Execution execution) {
    /** Guarantee: the union bound behind {@code upperBound} and {@code optimal} covers all three steps. */
    private static final int STEPS = 3;

    /** Guarantee: it covers both a layer's first RR sets and those that refine them. */
    private static final int COLLECTIONS = 2;

    /**
     * Guarantee: it covers errors to both sides at each of 16 looks at a simulation. Looks within one doubling of the
     * words count as one.
     */
    private static final int SIDES_AND_LOOKS = 2 * 16;

    public Accuracy accuracy() {
        return settings.accuracy();
    }

    /** One layer's RR sets may fall short by more than their margin with a probability of e^−logRisk. */
    public double logRiskOfSamples() {
        return logRisk(COLLECTIONS);
    }

    /** One look at a layer's simulations may be too far off, to one side, with a probability of e^−logRisk. */
    public double logRiskOfSimulations() {
        return logRisk(SIDES_AND_LOOKS);
    }

    /** For each snapshot, an upper bound on the spread of so many seeds that needs no samples. */
    public double[] ceilings(int seedCount) {
        double[] ceilings = goal.idleSpreads(seedCount);
        for (int layer = 0; layer < networks.layerCount(); layer++) {
            Network network = networks.network(layer);
            double population = network.nodeCount() + (double) goal.idleSeedValue() * seedCount;
            ceilings[networks.snapshot(layer)] = Math.min(population, seedCount + network.reachableCeiling());
        }
        return ceilings;
    }

    /** The persistence if every snapshot reached its {@linkplain #ceilings ceiling}. */
    public PersistenceBound ceiling(int seedCount) {
        return PersistenceBound.of(goal.persistence(ceilings(seedCount)));
    }

    private double logRisk(int boundsPerLayer) {
        double bounds = (double) STEPS * Math.max(1, networks.layerCount()) * boundsPerLayer;
        return accuracy().logRisk(bounds, networks.graph().nodeCount());
    }
}
