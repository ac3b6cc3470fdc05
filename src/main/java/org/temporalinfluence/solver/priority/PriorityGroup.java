package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.temporalinfluence.InfluenceException;

/** The priority nodes, and how many of them must be reached. Immutable. */
public final class PriorityGroup {
    private final int[] nodes;
    private final int threshold;

    private PriorityGroup(int[] nodes, int threshold) {
        this.nodes = nodes;
        this.threshold = threshold;
    }

    /** Repeats count once. */
    public static PriorityGroup atLeast(int threshold, int... nodes) {
        if (threshold < 0) {
            throw new InfluenceException("`priorityThreshold` must be at least 0, but was " + threshold + ".");
        }
        return new PriorityGroup(Arrays.stream(nodes).sorted().distinct().toArray(), threshold);
    }

    int threshold() {
        return threshold;
    }

    /**
     * The group is validated here and not when it is made, because a graph without arcs is a normal input whatever the
     * group.
     */
    BitSet membersIn(int nodeCount) {
        if (nodes.length == 0) {
            throw new InfluenceException(
                    "`priorityNodes` holds no node of the projection. Give at least one, or call `influence.spread`.");
        }
        if (threshold > nodes.length) {
            throw new InfluenceException("`priorityThreshold` is " + threshold + ", but `priorityNodes` holds only "
                    + nodes.length + " of the projection's nodes. Give a count from 0 to " + nodes.length + ".");
        }
        BitSet members = new BitSet(nodeCount);
        Arrays.stream(nodes).forEach(node -> members.set(Objects.checkIndex(node, nodeCount)));
        return members;
    }
}
