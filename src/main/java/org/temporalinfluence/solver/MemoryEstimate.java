package org.temporalinfluence.solver;

import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;

/** The range in which a job's peak use of heap is expected, on top of its graph. */
public record MemoryEstimate(long bytesMin, long bytesMax) {
    // Tuning: generous sums of the arrays over all nodes, which are too many and too short-lived to reserve one by one.
    private static final int SHARED_BYTES_PER_NODE = 96;
    private static final int BYTES_PER_NODE_AND_THREAD = 40;

    /** Tuning: the pilots and first lists that any call has, and that matter only on a small graph. */
    static final int SMALL_BUFFERS = 128 << 10;

    /**
     * The most is all that the call is expected to reserve, since the budget judges it by that. Much of what it takes
     * to build a model may be garbage by the time that seeds are chosen, so the least is a third of that.
     */
    @Internal
    public static MemoryEstimate of(long building, long choosing) {
        return new MemoryEstimate(building / 3, building + choosing);
    }

    /** Where pairs repeat a lot, merging the snapshots takes more than anything after it. */
    @Internal
    public MemoryEstimate orUniting(TemporalGraph graph, Execution execution) {
        return new MemoryEstimate(
                bytesMin, Math.max(bytesMax, scratchBytes(graph, execution) + Recutting.bytesToUnite(graph)));
    }

    /** The arrays over all nodes that greedy choice and simulation work in. */
    @Internal
    public static long scratchBytes(TemporalGraph graph, Execution execution) {
        return graph.nodeCount() * (SHARED_BYTES_PER_NODE + (long) BYTES_PER_NODE_AND_THREAD * execution.concurrency());
    }

    /** The values and the costs. Sampling and measuring make copies of the values for themselves. */
    static long bytesOfWeights(TemporalGraph graph, Objective objective) {
        int copies =
                (objective.values().areAllOne() ? 0 : 2) + (objective.costs().areAllOne() ? 0 : 1);
        return copies * NodeWeights.bytesFor(graph.nodeCount());
    }

    MemoryEstimate plus(long bytes) {
        return new MemoryEstimate(bytesMin, bytesMax + bytes);
    }
}
