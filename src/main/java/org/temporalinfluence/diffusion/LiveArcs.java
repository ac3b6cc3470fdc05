package org.temporalinfluence.diffusion;

import org.temporalinfluence.execution.RandomStream;

/** Draws one node's live in-arcs in one world, at a cost that follows the live ones and not all of them. */
interface LiveArcs {
    /**
     * The node's first live arc from {@code fromArc} on, or {@code endArc} if there is none. Start at its first arc, and
     * go on from just after each one found. {@code draw} is uniform in [0, 1), and {@code random} gives any further ones.
     */
    int next(int node, int fromArc, int endArc, double draw, RandomStream random);

    /** A first draw below this leaves the node without a live arc. */
    double quietBelow(int node);
}
