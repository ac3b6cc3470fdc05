package org.temporalinfluence.diffusion.delay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;

/**
 * The step at which each node turns active in one world. It is Dijkstra's algorithm on the live arcs, with the random
 * waits as their lengths, and ends at the deadline. A further seed revisits only the nodes that it reaches sooner. Each
 * visit costs the node's live out-arcs, and a place in the queue for each that improves its target.
 *
 * <p>Every wait is derived from the world's key and its slot or node, so it is the same however often and in whatever
 * order it is asked for.
 */
@Internal
public final class DelayedCascade implements TraceableCascade {
    private static final int NEVER = Integer.MAX_VALUE;

    private final Crossings crossings;
    private final LiveOutArcs liveArcs;
    private final Timing timing;
    private final int deadline;
    private final int[] activeAt;
    private final IntArrayList reached = new IntArrayList();
    private final StepQueue queue;

    private long timeKey;

    DelayedCascade(Network network, LiveOutArcs liveArcs, Timing timing, int deadline) {
        crossings = new Crossings(network, liveArcs, timing);
        this.liveArcs = liveArcs;
        this.timing = timing;
        this.deadline = deadline;
        queue = new StepQueue(0, deadline);
        activeAt = new int[network.nodeCount()];
        Arrays.fill(activeAt, NEVER);
    }

    @Override
    public void reset(long key) {
        timeKey = RandomStream.Branch.DELAYS.of(key);
        crossings.reset(key, timeKey);
        for (int i = 0; i < reached.size(); i++) {
            activeAt[reached.getInt(i)] = NEVER;
        }
        reached.clear();
    }

    @Override
    public void add(int seed) {
        addAll(new int[] {seed});
    }

    /** Seeds that start together visit each node only once. */
    @Override
    public void addAll(int[] seeds) {
        for (int seed : seeds) {
            offer(seed, timing.firstChance(seed, 0, timeKey));
        }
        while (!queue.isEmpty()) {
            int step = queue.firstStep();
            int node = queue.removeFirst();
            if (step == activeAt[node] && step < deadline) {
                int start = crossings.start(node);
                for (int place = start, end = crossings.end(start); place < end; place += Crossings.STRIDE) {
                    int target = crossings.target(place);
                    int arrival = step + crossings.steps(place);
                    if (arrival < activeAt[target] && arrival <= deadline) {
                        offer(target, timing.firstChance(target, arrival, timeKey));
                    }
                }
            }
        }
    }

    @Override
    public IntList reached() {
        return reached;
    }

    /** The step at which a reached node turned active. */
    public int activeAt(int node) {
        return activeAt[node];
    }

    @Override
    public void forEachInfluence(Influence influence) {
        // An arc may have several crossings, and is named once.
        LongSet named = new LongOpenHashSet(reached.size());
        for (int i = 0; i < reached.size(); i++) {
            int node = reached.getInt(i);
            int start = crossings.start(node);
            for (int place = start, end = crossings.end(start); place < end; place += Crossings.STRIDE) {
                int target = crossings.target(place);
                int arrival = activeAt[node] + crossings.steps(place);
                if (arrival <= activeAt[target]
                        && timing.firstChance(target, arrival, timeKey) == activeAt[target]
                        && named.add((long) node << Integer.SIZE | target)) {
                    influence.accept(node, target);
                }
            }
        }
    }

    @Override
    public double work() {
        return reached.intStream()
                .mapToDouble(node -> activeAt[node] < deadline ? liveArcs.work(node) : 1)
                .sum();
    }

    private void offer(int node, int step) {
        if (step <= deadline && step < activeAt[node]) {
            if (activeAt[node] == NEVER) {
                reached.add(node);
            }
            activeAt[node] = step;
            queue.add(step, node);
        }
    }
}
