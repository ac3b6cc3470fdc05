package org.temporalinfluence.diffusion.plain;

import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.network.Adjacency;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.execution.RandomStream;

/**
 * Reverse samples of plain cascades. On a large network one world at a time beats {@link BitParallelSearch}, because
 * the 64 worlds of a word soon part ways and each node would cost all its in-arcs.
 */
public final class PlainRrSetSampler extends RrSetSampler {
    private final int[] start;
    private final int[] source;
    private final LiveInArcs liveArcs;

    PlainRrSetSampler(Adjacency incoming, LiveInArcs liveArcs, double[] quiet, int[] seeds) {
        super(quiet, seeds);
        start = incoming.start;
        source = incoming.neighbour;
        this.liveArcs = liveArcs;
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        double lowest = lowestDraw;
        for (int head = 0; head < size(); head++) {
            int node = found()[head];
            int end = start[node + 1];
            for (int arc = start[node]; arc < end; arc++) {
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
