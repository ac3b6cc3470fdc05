package org.temporalinfluence.diffusion.plain;

import org.temporalinfluence.diffusion.model.OneByOneSampler;
import org.temporalinfluence.diffusion.network.Adjacency;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets of plain IC or LT by a breadth-first search that asks {@link LiveInArcs} for one live arc after
 * another. That is slower than a table, but lets a campaign rule out the arcs that have failed.
 */
final class ResidualRrSetSampler extends OneByOneSampler {
    private final int[] firstInArc;
    private final int[] source;
    private final LiveInArcs liveArcs;

    ResidualRrSetSampler(Adjacency incoming, LiveInArcs liveArcs, double[] quiet, int[] sentinels) {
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
