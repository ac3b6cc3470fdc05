package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Measures seeds under the rule {@code REFRESH} by one pass over the arcs in the order of time, for many worlds
 * at once. It needs no queue and reads the arcs straight through, so a success costs a small part of what it does in a
 * {@link RefreshCascade}. But it visits every arc, and keeps a <em>cell</em> for each node in each world, so it suits large cascades. The more nodes there are, the fewer worlds go
 * in one pass. Not thread-safe.
 *
 * <p>Each wake carries the rank of the first seed that causes it. A node adds to the score of the least such rank.
 */
final class RefreshSweep implements CountingSimulator {
    /** With half as much again for the longer lists of ranks. */
    private static final int BYTES_PER_CELL = 3 * Integer.BYTES + SendingRanks.BYTES_PER_CELL * 3 / 2;

    // Tuning: the cells of one thread take at most a fixed amount, or so much for each arc if that is more.
    private static final long MOST_BYTES = 64 << 20;
    private static final long MOST_BYTES_PER_ARC = 16;

    /** Tuning: the work of an arc and of a success, where a node of an RR set takes 1. */
    private static final double WORK_PER_ARC = 1.0 / 16;

    private final WakeModel model;
    private final TemporalGraph graph;
    private final WakeCurves curves;
    private final Runnable checkCancelled;
    private final double logStaysAwake;

    /** A pass has 2 to this power worlds, and a node's cells lie side by side. */
    private final int worldBits;

    private final RandomStream dormancy = new RandomStream(0);

    // For each node: the worlds that have woken it, and those in which it may still be able to send.
    private final long[] woken;
    private final long[] mayBeSending;

    // For each cell that has been woken.
    private final SendingRanks ranks;
    private final int[] leastRank;
    private final int[] awakeThrough;
    private final int[] lastSending;

    /** The snapshot's wakes, each a cell and a rank. They count only from the next snapshot on. */
    private final IntArrayList arrivals = new IntArrayList();

    private final int[] arrivingRank = new int[LiveEdgeWorlds.PER_WORD];
    private final IntArrayList reached = new IntArrayList();
    private long successes;
    private int firstWorld;

    /** The worlds in one pass are a power of two, up to a word. They change nothing but which dormancy is drawn. */
    RefreshSweep(WakeModel model, int worldsPerPass, WakeCurves curves, Runnable checkCancelled) {
        this.model = model;
        this.curves = curves;
        this.checkCancelled = checkCancelled;
        graph = model.graph();
        logStaysAwake = StrictMath.log1p(-model.dormancy);
        woken = new long[graph.nodeCount()];
        mayBeSending = new long[graph.nodeCount()];
        worldBits = Integer.numberOfTrailingZeros(worldsPerPass);
        leastRank = new int[graph.nodeCount() << worldBits];
        ranks = new SendingRanks(leastRank.length);
        awakeThrough = new int[leastRank.length];
        lastSending = new int[leastRank.length];
        Arrays.fill(arrivingRank, SendingRanks.NO_RANK);
    }

    /** A power of two, or 0 if there is no room for one world. */
    static int worldsPerPass(WakeModel model) {
        long cells = Math.max(MOST_BYTES, MOST_BYTES_PER_ARC * model.usable.length) / BYTES_PER_CELL;
        return (int) Long.highestOneBit(Math.min(
                LiveEdgeWorlds.PER_WORD, cells / Math.max(1, model.graph().nodeCount())));
    }

    static long bytesFor(WakeModel model) {
        return (long) BYTES_PER_CELL * worldsPerPass(model) * model.graph().nodeCount();
    }

    /** The least that a word takes. */
    static double workOfPasses(WakeModel model) {
        return WORK_PER_ARC * model.usable.length * LiveEdgeWorlds.PER_WORD / worldsPerPass(model);
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        while (!reached.isEmpty()) {
            woken[reached.popInt()] = 0;
        }
        successes = 0;
        dormancy.restart(RandomStream.Branch.DORMANCY.of(key));
        long[] gains = new long[seeds.length];
        for (firstWorld = 0; firstWorld < worlds; firstWorld += 1 << worldBits) {
            for (int rank = 0; rank < seeds.length; rank++) {
                for (int world = firstWorld; world < Math.min(worlds, firstWorld + (1 << worldBits)); world++) {
                    wake(cell(seeds[rank], world), rank, WakeModel.BEFORE_THE_START);
                }
            }
            for (int next = 0; next < model.usable.length; ) {
                checkCancelled.run();
                next = sweepSnapshot(next, key);
            }
            reached.forEach(node -> {
                mayBeSending[node] = 0;
                for (long left = woken[node] >>> firstWorld << firstWorld; left != 0; left &= left - 1) {
                    gains[leastRank[cell(node, Long.numberOfTrailingZeros(left))]] +=
                            curves.values().unitsOf(node);
                }
            });
        }
        return gains;
    }

    @Override
    public WordOutcome lastWord() {
        WordOutcome outcome = WordOutcome.of(reached.elements(), reached.size(), woken, curves.values(), 0);
        outcome.addWork(workOfPasses(model) + WORK_PER_ARC * successes);
        return outcome;
    }

    /** Takes the snapshot whose first usable arc is given, and returns the next one's. */
    private int sweepSnapshot(int first, long key) {
        int[] usable = model.usable;
        int snapshot = model.pairs().snapshotOf(usable[first]);
        int endArc = graph.firstArc(snapshot + 1);
        int next = first;
        while (next < usable.length && usable[next] < endArc) {
            int target = graph.target(usable[next]);
            long arriving = 0;
            for (; next < usable.length && usable[next] < endArc && graph.target(usable[next]) == target; next++) {
                arriving |= send(usable[next], snapshot, key);
            }
            for (; arriving != 0; arriving &= arriving - 1) {
                int world = Long.numberOfTrailingZeros(arriving);
                arrivals.add(cell(target, world));
                arrivals.add(arrivingRank[world]);
                arrivingRank[world] = SendingRanks.NO_RANK;
            }
        }
        for (int i = 0; i < arrivals.size(); i += 2) {
            wake(arrivals.getInt(i), arrivals.getInt(i + 1), snapshot);
        }
        arrivals.clear();
        return next;
    }

    /** Returns the worlds in which the arc wakes its target. */
    private long send(int arc, int snapshot, long key) {
        int source = graph.source(arc);
        long live = mayBeSending[source];
        if (live == 0) {
            return 0;
        }
        live &= LiveEdgeWorlds.below(model.chances.whenAllCount(arc), RandomStream.derive(key, arc));
        successes += Long.bitCount(live);
        for (long left = live; left != 0; left &= left - 1) {
            int world = Long.numberOfTrailingZeros(left);
            int rank = ranks.rankAt(cell(source, world), snapshot);
            arrivingRank[world] = Math.min(arrivingRank[world], rank);
            if (rank == SendingRanks.NO_RANK) {
                mayBeSending[source] &= ~(1L << world);
            }
        }
        return live & mayBeSending[source];
    }

    private int cell(int node, int world) {
        return (node << worldBits) + world - firstWorld;
    }

    private void wake(int cell, int rank, int time) {
        int node = cell >>> worldBits;
        long world = 1L << (firstWorld + cell - (node << worldBits));
        if ((woken[node] & world) == 0) {
            if (woken[node] == 0) {
                reached.add(node);
            }
            woken[node] |= world;
            curves.addFirstWake(node, time);
            ranks.clear(cell);
            leastRank[cell] = rank;
            awakeThrough[cell] = Integer.MIN_VALUE;
            lastSending[cell] = time;
        }
        // Dormancy has no memory, so its next time is drawn only once the last has passed.
        if (awakeThrough[cell] < time) {
            double wait = logStaysAwake == 0 ? Double.MAX_VALUE : Math.log(1 - dormancy.nextDouble()) / logStaysAwake;
            awakeThrough[cell] = (int) Math.min(graph.snapshotCount() - 1, Math.max(0, time) + wait);
        }
        int last = Math.min(awakeThrough[cell], time + model.window);
        curves.addSending(Math.max(time, lastSending[cell]) + 1, last);
        lastSending[cell] = last;
        leastRank[cell] = Math.min(leastRank[cell], rank);
        ranks.add(cell, rank, last);
        mayBeSending[node] |= world;
    }
}
