package org.temporalinfluence.diffusion.network;

import java.util.stream.IntStream;

/** Draws one node's live in-arcs in one world, at a cost that follows the live ones and not all of them. */
public interface LiveInArcs {
    /**
     * The node's first live arc from {@code fromArc} on, or {@code endArc} if there is none. Start at its first arc,
     * and go on from just after each one found. {@code draw} is uniform in [0, 1).
     */
    int next(int node, int fromArc, int endArc, double draw);

    /**
     * The node's chance of being quiet. It is quiet exactly when its first {@code draw} is below this, so a draw above
     * it forces a live in-arc.
     */
    double quietBelow(int node);

    default double[] quietChances(int nodeCount) {
        return IntStream.range(0, nodeCount).mapToDouble(this::quietBelow).toArray();
    }
}
