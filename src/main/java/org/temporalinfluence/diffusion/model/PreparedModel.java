package org.temporalinfluence.diffusion.model;

import java.util.Arrays;
import java.util.function.Supplier;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.NodeWeights;

/**
 * A diffusion model on one graph, in the forms that the solvers' shared parts ask for. To add a model, implement this
 * with a {@link Cascade} and an {@link RrSetSampler} that agree on who reaches whom.
 *
 * <p>It is immutable, belongs to no job, and is mostly a light view of parts that {@link Execution#prepared} caches.
 * The tables that only some calls need are such parts too, so the methods that take an {@link Execution} must be called
 * on the job's thread. What they return may go to any.
 */
public interface PreparedModel {
    /** The number of arcs, as a measure of the most work that one world can take. */
    int arcCount();

    /** RR sets, in which every node has the value 1. */
    RrSetDistribution rrSets(Execution execution);

    /** False if the RR sets are those of a related model, and only good for a first guess. */
    default boolean hasExactRrSets() {
        return true;
    }

    /** Makes a cascade for each thread that asks. */
    Supplier<? extends Cascade> cascades(Execution execution);

    /** Finds the nodes that these seeds could reach at all. */
    Reachable.Finder reachableFrom(int[] seeds, Execution execution);

    /** A spread that the seeds have for certain, which takes no samples. It is at least their own value. */
    default double sureSpread(int[] seeds, NodeWeights values, Execution execution) {
        RrSetDistribution ofModel = rrSets(execution);
        return Arrays.stream(seeds)
                .mapToDouble(seed -> ofModel.value(seed) * values.of(seed))
                .sum();
    }

    /**
     * RR sets in which a node's spread is the most that it can pass on, whenever it turns active. They bound what a
     * rare event can change.
     */
    default RrSetDistribution rrSetsOfActiveNodes(Execution execution) {
        return rrSets(execution);
    }

    /** The most memory that the tables behind {@link #rrSets} and {@link #cascades} add to the model. */
    long bytesOfTables();
}
