package org.temporalinfluence.diffusion.plain;

import org.temporalinfluence.diffusion.model.OneByOneSampler;
import org.temporalinfluence.diffusion.network.Adjacency;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets of plain IC or LT by a breadth-first search along live in-arcs. {@link LiveInArcs} skips the dead ones,
 * so a set costs about one draw for each of its nodes and live arcs. On a large network that beats
 * {@code BitParallelSearch}, whose 64 worlds soon part ways, and for which each node costs all its in-arcs.
 */
final class PlainRrSetSampler extends OneByOneSampler {
    private final int[] firstInArc;
    private final int[] source;
    private final LiveInArcs liveArcs;

    PlainRrSetSampler(Adjacency incoming, LiveInArcs liveArcs, double[] quiet, int[] sentinels) {
        super(quiet, sentinels);
        firstInArc = incoming.start();
        source = incoming.neighbour();
        this.liveArcs = liveArcs;
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        double lowest = lowestDraw;
        for (int head = 0; head < size(); head++) {
            int node = found()[head];
            int end = firstInArc[node + 1];
            for (int arc = firstInArc[node]; arc < end; arc++) {
                arc = liveArcs.next(node, arc, end, random.nextDoubleFrom(lowest));
                lowest = 0;
                if (arc < end && admit(source[arc])) {
                    return true;
                }
            }
        }
        return false;
    }
}
