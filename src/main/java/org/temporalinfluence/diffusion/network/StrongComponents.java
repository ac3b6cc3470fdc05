package org.temporalinfluence.diffusion.network;

import java.util.Arrays;

/**
 * The strongly connected components of a network's live arcs in one world. It is Tarjan's algorithm with a stack of its
 * own in place of recursion, and takes time linear in the nodes and arcs.
 */
final class StrongComponents {
    private static final int UNASSIGNED = -1;

    private final Adjacency adjacency;
    private final long[] liveWorlds;
    private final int[] visitNumber;
    private final int[] lowLink;
    private final int[] nextSlot;
    private final int[] path;
    private final int[] open;
    private final int[] componentOf;
    private int visited;
    private int openCount;
    private int count;

    /** {@code liveWorlds} holds a word for each arc. */
    StrongComponents(Adjacency adjacency, long[] liveWorlds) {
        this.adjacency = adjacency;
        this.liveWorlds = liveWorlds;
        int nodeCount = adjacency.nodeCount();
        visitNumber = new int[nodeCount];
        lowLink = new int[nodeCount];
        nextSlot = new int[nodeCount];
        path = new int[nodeCount];
        open = new int[nodeCount];
        componentOf = new int[nodeCount];
    }

    /** Finds the components in one of the 64 worlds and returns their number. */
    int findIn(int world) {
        Arrays.fill(visitNumber, 0);
        Arrays.fill(componentOf, UNASSIGNED);
        visited = 0;
        count = 0;
        for (int node = 0; node < componentOf.length; node++) {
            if (visitNumber[node] == 0) {
                explore(node, 1L << world);
            }
        }
        return count;
    }

    int[] componentOfEachNode() {
        return componentOf.clone();
    }

    private void explore(int startNode, long world) {
        int depth = 0;
        enter(startNode, depth);
        while (depth >= 0) {
            int node = path[depth];
            if (nextSlot[node] == adjacency.start()[node + 1]) {
                leave(node);
                if (--depth >= 0) {
                    lowLink[path[depth]] = Math.min(lowLink[path[depth]], lowLink[node]);
                }
                continue;
            }
            int slot = nextSlot[node]++;
            int next = adjacency.neighbour()[slot];
            if ((liveWorlds[adjacency.arc()[slot]] & world) == 0) {
                continue;
            }
            if (visitNumber[next] == 0) {
                enter(next, ++depth);
            } else if (componentOf[next] == UNASSIGNED) {
                lowLink[node] = Math.min(lowLink[node], visitNumber[next]);
            }
        }
    }

    private void enter(int node, int depth) {
        path[depth] = node;
        visitNumber[node] = ++visited;
        lowLink[node] = visited;
        nextSlot[node] = adjacency.start()[node];
        open[openCount++] = node;
    }

    private void leave(int node) {
        if (lowLink[node] == visitNumber[node]) {
            do {
                componentOf[open[--openCount]] = count;
            } while (open[openCount] != node);
            count++;
        }
    }
}
