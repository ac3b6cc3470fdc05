package org.temporalinfluence.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;

/** How many seeds to choose, and from whom. Immutable. */
public final class Selection {
    private final int seedSetSize;
    private final int @Nullable [] candidates;
    private final int[] excluded;
    private final int[] required;

    private Selection(int seedSetSize, int @Nullable [] candidates, int[] excluded, int[] required) {
        this.seedSetSize = seedSetSize;
        this.candidates = candidates;
        this.excluded = excluded;
        this.required = required;
    }

    public static Selection of(int seedSetSize) {
        if (seedSetSize < 1) {
            throw new InfluenceException("`seedSetSize` must be at least 1, but was " + seedSetSize + ".");
        }
        return new Selection(seedSetSize, null, new int[0], new int[0]);
    }

    public Selection among(int... nodes) {
        return new Selection(seedSetSize, nodes.clone(), excluded, required);
    }

    public Selection excluding(int... nodes) {
        return new Selection(seedSetSize, candidates, nodes.clone(), required);
    }

    /** These are seeds already. They count towards the size, and need not be candidates. */
    public Selection requiring(int... nodes) {
        return new Selection(
                seedSetSize,
                candidates,
                excluded,
                Arrays.stream(nodes).sorted().distinct().toArray());
    }

    @Internal
    public Selection alsoExcluding(int... nodes) {
        return excluding(
                IntStream.concat(Arrays.stream(excluded), Arrays.stream(nodes)).toArray());
    }

    @Internal
    public Selection withSize(int size) {
        return new Selection(size, candidates, excluded, required);
    }

    @Internal
    public int size() {
        return seedSetSize;
    }

    @Internal
    public SeedSpace resolve(int nodeCount, Execution execution) {
        if (required.length > seedSetSize) {
            throw new InfluenceException("`requiredSeeds` holds " + required.length + " nodes, but `seedSetSize`, which"
                    + " counts them, is " + seedSetSize + ". Raise it to at least " + required.length + ".");
        }
        BitSet free = toSet(candidates == null ? IntStream.range(0, nodeCount).toArray() : candidates, nodeCount);
        BitSet barred = toSet(excluded, nodeCount);
        for (int node : required) {
            if (barred.get(node)) {
                throw new NodeException("Both `requiredSeeds` and `excluded` hold ", node, ". Take it out of one.");
            }
        }
        free.andNot(barred);
        free.andNot(toSet(required, nodeCount));
        int available = free.cardinality() + required.length;
        if (available < seedSetSize) {
            execution.warn("`seedSetSize` is " + seedSetSize + ", but only " + available
                    + " nodes may be chosen, so all of them are seeds.");
        }
        return new SeedSpace(
                required,
                free,
                Objective.ofSeeds(Math.min(seedSetSize, available)).after(0, required));
    }

    /** A user's own seeds, in their order and without repeats. */
    @Internal
    public static int[] distinct(int[] seeds, TemporalGraph graph) {
        return Arrays.stream(seeds)
                .map(seed -> Objects.checkIndex(seed, graph.nodeCount()))
                .distinct()
                .toArray();
    }

    private static BitSet toSet(int[] nodes, int nodeCount) {
        BitSet set = new BitSet(nodeCount);
        Arrays.stream(nodes).forEach(node -> set.set(Objects.checkIndex(node, nodeCount)));
        return set;
    }
}
