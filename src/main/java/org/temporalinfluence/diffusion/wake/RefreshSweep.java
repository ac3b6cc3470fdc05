package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Measures seeds under the rule {@code REFRESH} by one pass over the arcs in the order of time, for all the worlds of a
 * word. It needs no queue and reads the arcs straight through, so a success costs a small part of what it does in a
 * {@link RefreshCascade}. But it visits every arc, and keeps a <em>cell</em> for each node in each world, so it suits
 * large cascades among few nodes. Not thread-safe.
 *
 * <p>Each wake carries the rank of the first seed that causes it. A node adds to the score of the least such rank.
 */
final class RefreshSweep implements CountingSimulator {
    private static final int WORLDS = LiveEdgeWorlds.PER_WORD;

    /** Tuning: the work of an arc and of a success, where a node of an RR set takes 1. */
    private static final double WORK_PER_ARC = 1.0 / 16;

    private final WakeModel model;
    private final TemporalGraph graph;
    private final WakeCurves curves;
    private final Runnable checkCancelled;
    private final double logStaysAwake;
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

    private final int[] arrivingRank = new int[WORLDS];
    private final IntArrayList reached = new IntArrayList();
    private long successes;

    RefreshSweep(WakeModel model, WakeCurves curves, Runnable checkCancelled) {
        this.model = model;
        this.curves = curves;
        this.checkCancelled = checkCancelled;
        graph = model.graph();
        logStaysAwake = StrictMath.log1p(-model.dormancy);
        woken = new long[graph.nodeCount()];
        mayBeSending = new long[graph.nodeCount()];
        ranks = new SendingRanks(WORLDS * graph.nodeCount());
        leastRank = new int[WORLDS * graph.nodeCount()];
        awakeThrough = new int[leastRank.length];
        lastSending = new int[leastRank.length];
        Arrays.fill(arrivingRank, SendingRanks.NO_RANK);
    }

    /** With half as much again for the longer lists of ranks. */
    static long bytesFor(long nodeCount) {
        return nodeCount * WORLDS * (3 * Integer.BYTES + SendingRanks.BYTES_PER_CELL * 3 / 2);
    }

    /** The least that a word takes. */
    static double workOfAPass(WakeModel model) {
        return WORK_PER_ARC * model.usable.length;
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        while (!reached.isEmpty()) {
            int node = reached.popInt();
            woken[node] = 0;
            mayBeSending[node] = 0;
        }
        successes = 0;
        dormancy.restart(RandomStream.Branch.DORMANCY.of(key));
        for (int rank = 0; rank < seeds.length; rank++) {
            for (int world = 0; world < worlds; world++) {
                wake(seeds[rank] * WORLDS + world, rank, WakeModel.BEFORE_THE_START);
            }
        }
        for (int next = 0; next < model.usable.length; ) {
            checkCancelled.run();
            next = sweepSnapshot(next, key);
        }
        long[] gains = new long[seeds.length];
        reached.forEach(node -> {
            for (long left = woken[node]; left != 0; left &= left - 1) {
                gains[leastRank[node * WORLDS + Long.numberOfTrailingZeros(left)]] +=
                        curves.values().unitsOf(node);
            }
        });
        return gains;
    }

    @Override
    public WordOutcome lastWord() {
        WordOutcome outcome = WordOutcome.of(reached.elements(), reached.size(), woken, curves.values(), 0);
        outcome.addWork(workOfAPass(model) + WORK_PER_ARC * successes);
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
                arrivals.add(target * WORLDS + world);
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
            int rank = ranks.rankAt(source * WORLDS + world, snapshot);
            arrivingRank[world] = Math.min(arrivingRank[world], rank);
            if (rank == SendingRanks.NO_RANK) {
                mayBeSending[source] &= ~(1L << world);
            }
        }
        return live & mayBeSending[source];
    }

    private void wake(int cell, int rank, int time) {
        int node = cell / WORLDS;
        long world = 1L << cell;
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
