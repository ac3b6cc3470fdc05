package org.temporalinfluence.diffusion;

import org.temporalinfluence.execution.RandomStream;

/**
 * Draws reverse samples one at a time. On a large network that beats {@link Walk}, because the 64 worlds of a word soon
 * part ways and each node would cost all its in-arcs. Not thread-safe.
 */
final class SingleWorldWalk implements ReverseWalk {

    private static final byte FREE = 0;
    private static final byte FOUND = 1;
    private static final byte SEED = 2;

    private final int[] start;
    private final int[] source;
    private final LiveArcs liveArcs;
    private final double[] lowestRootDraw;
    private final byte[] state;
    private final int[] found;

    SingleWorldWalk(Adjacency incoming, LiveArcs liveArcs, double[] lowestRootDraw, int[] seeds) {
        start = incoming.start;
        source = incoming.neighbour;
        this.liveArcs = liveArcs;
        this.lowestRootDraw = lowestRootDraw;
        state = new byte[incoming.nodeCount()];
        found = new int[incoming.nodeCount()];
        for (int seed : seeds) {
            state[seed] = SEED;
        }
    }

    @Override
    public int from(int root, RandomStream random) {
        if (state[root] == SEED) {
            return COVERED;
        }
        found[0] = root;
        state[root] = FOUND;
        int count = 1;
        boolean covered = false;
        double lowestDraw = lowestRootDraw[root];
        for (int head = 0; head < count && !covered; head++) {
            int node = found[head];
            int end = start[node + 1];
            for (int arc = start[node]; arc < end && !covered; arc++) {
                arc = liveArcs.next(node, arc, end, lowestDraw + (1 - lowestDraw) * random.nextDouble());
                lowestDraw = 0;
                if (arc < end) {
                    int next = source[arc];
                    covered = state[next] == SEED;
                    if (state[next] == FREE) {
                        state[next] = FOUND;
                        found[count++] = next;
                    }
                }
            }
        }
        for (int i = 0; i < count; i++) {
            state[found[i]] = FREE;
        }
        return covered ? COVERED : count;
    }

    @Override
    public int[] found() {
        return found;
    }
}
