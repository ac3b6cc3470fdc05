package org.temporalinfluence.solver.persistence.goal;

import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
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
        NodeWeights values = goal.values();
        int[] everyone = IntStream.range(
                        0, values.areAllOne() ? 0 : networks.graph().nodeCount())
                .toArray();
        double ofSeeds = values.areAllOne()
                ? seedCount
                : SeedSpace.leading(seedCount, everyone, values::of)
                        .mapToDouble(values::rounded)
                        .sum();
        double idle = goal.countsIdleSeeds() ? ofSeeds : 0;
        double[] ceilings = goal.idleSpreads(idle);
        for (int layer = 0; layer < networks.layerCount(); layer++) {
            Network network = networks.network(layer);
            double population = PersistenceGoal.worthOf(network, values) + idle;
            ceilings[networks.snapshot(layer)] =
                    Math.min(population, ofSeeds + values.largest() * network.reachableCeiling());
        }
        return ceilings;
    }

    /** The persistence if every snapshot reached its {@linkplain #ceilings ceiling}. */
    public PersistenceBound ceiling(int seedCount) {
        return PersistenceBound.of(goal.persistence(ceilings(seedCount)));
    }

    /** The same with streams of its own, for the n-th check of some seeds. It gets 1 / (n (n + 1)) of delta. */
    public PersistenceProblem forCheck(int number) {
        Accuracy given = accuracy();
        Accuracy shared = new Accuracy(
                given.epsilon(),
                given.deltaFor(networks.graph().nodeCount()) / (number * (number + 1.0)),
                given.samples(),
                given.simulations(),
                RandomStream.Purpose.JUDGING.key(given.randomSeed(), number));
        PersistenceSettings ofCheck = new PersistenceSettings(
                settings.threshold(), settings.rule(), settings.diffusion(), settings.search(), shared);
        return new PersistenceProblem(networks, goal, ofCheck, execution);
    }

    private double logRisk(int boundsPerLayer) {
        double bounds = (double) STEPS * Math.max(1, networks.layerCount()) * boundsPerLayer;
        return accuracy().logRisk(bounds, networks.graph().nodeCount());
    }
}
