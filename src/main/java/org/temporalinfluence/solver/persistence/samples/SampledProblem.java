package org.temporalinfluence.solver.persistence.samples;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/** What an algorithm works on: reverse samples of each layer, the goal, and the nodes to choose from. */
public record SampledProblem(
        SnapshotNetworks networks, List<PackedRrSets> samples, PersistenceGoal goal, SeedSpace space) {
    public SampledProblem withGoal(PersistenceGoal other) {
        return new SampledProblem(networks, samples, other, space);
    }

    /** Seeds that truly pass one of these layers pass this on its samples, except with probability e^−logRisk. */
    public PersistenceGoal lenientGoal(int[] layers, double logRisk) {
        double[] margins = new double[goal.snapshotCount()];
        for (int layer : layers) {
            margins[networks.snapshot(layer)] = margin(layer, logRisk);
        }
        return goal.loweredBy(margins);
    }

    /** By how much that goal is lower in one layer. */
    double margin(int layer, double logRisk) {
        return samples.get(layer)
                .mostShortfall(
                        goal.needed(networks.snapshot(layer)), goal.idleSeedWorth() * space.seedSetSize(), logRisk);
    }

    public int nodeCount() {
        return networks.graph().nodeCount();
    }

    public int[] layersWhere(IntPredicate snapshots) {
        return IntStream.range(0, networks.layerCount())
                .filter(layer -> snapshots.test(networks.snapshot(layer)))
                .toArray();
    }

    /** The free nodes by their mean spread as lone seeds. */
    public int[] byInfluence() {
        return byInfluenceIn(layersWhere(snapshot -> true));
    }

    public int[] byInfluenceIn(int[] layers) {
        double[] beyondIdle = new double[nodeCount()];
        for (int layer : layers) {
            PackedRrSets drawn = samples.get(layer);
            for (int node = 0; node < drawn.network().nodeCount(); node++) {
                beyondIdle[drawn.network().graphNode(node)] += drawn.loneSpread(node) - goal.idleSeedWorth();
            }
        }
        return space.rankedBy(node -> beyondIdle[node]);
    }
}
