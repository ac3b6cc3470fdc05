package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.model.WordTracer;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Measures seeds under the rule {@code REFRESH} by one pass over the arcs in the order of time, for all the worlds of a
 * word. It needs no queue and reads the arcs straight through, so a success costs a small part of what it does in a
 * {@link RefreshCascade}. But it visits every arc, and keeps the {@link WokenCells} of all those worlds at once, so it
 * suits cascades that are neither tiny nor reach most of a large graph. Not thread-safe.
 *
 * <p>Each wake carries the rank of the first seed that causes it. A node adds to the score of the least such rank.
 */
final class RefreshSweep implements CountingSimulator, WordTracer {
    private static final int WORLDS = LiveEdgeWorlds.PER_WORD;

    // Tuning: where a node of an RR set takes 1.
    private static final double WORK_PER_ARC = 1.0 / 16;
    private static final double WORK_PER_SUCCESS = 1.0 / 4;

    // The fields of a cell beside its list of ranks.
    private static final int LEAST_RANK = SendingRanks.FIELDS;
    private static final int AWAKE_THROUGH = LEAST_RANK + 1;
    private static final int LAST_SENDING = LEAST_RANK + 2;

    private final WakeModel model;
    private final TemporalGraph graph;
    private final WakeCurves curves;
    private final Runnable checkCancelled;
    private final double logStaysAwake;
    private final RandomStream dormancy = new RandomStream(0);
    private final WokenCells cells;
    private final SendingRanks ranks;

    /** For each node, the worlds in which it may still be able to send. */
    private final long[] mayBeSending;

    /** The snapshot's wakes, each a node, a world and a rank. They count only from the next snapshot on. */
    private final IntArrayList arrivals = new IntArrayList();

    // For the present target: each world's least rank, and the worlds in which that is the first seed's.
    private final int[] arrivingRank = new int[WORLDS];
    private long settled;

    private @Nullable Tally tally;
    private long successes;

    RefreshSweep(WakeModel model, WakeCurves curves, Runnable checkCancelled, MemoryBudget.Reservation memory) {
        this.model = model;
        this.curves = curves;
        this.checkCancelled = checkCancelled;
        graph = model.graph();
        logStaysAwake = StrictMath.log1p(-model.dormancy);
        cells = new WokenCells(graph.nodeCount(), memory);
        ranks = new SendingRanks(cells);
        mayBeSending = new long[graph.nodeCount()];
        Arrays.fill(arrivingRank, SendingRanks.NO_RANK);
    }

    /** The least that a word takes. */
    static double workOfAPass(WakeModel model) {
        return WORK_PER_ARC * model.usable.length;
    }

    @Override
    public long[] gains(int[] seeds, int worlds, long key) {
        tally = null;
        sweep(seeds, rank -> rank, worlds, key);
        long[] gains = new long[seeds.length];
        cells.nodes.forEach(node -> {
            for (long left = cells.woken[node]; left != 0; left &= left - 1) {
                int cell = cells.find(node, Long.numberOfTrailingZeros(left));
                gains[cells.get(cell, LEAST_RANK)] += curves.values().unitsOf(node);
            }
        });
        return gains;
    }

    @Override
    public WordOutcome lastWord() {
        WordOutcome outcome =
                WordOutcome.of(cells.nodes.elements(), cells.nodes.size(), cells.woken, curves.values(), 0);
        outcome.addWork(work());
        return outcome;
    }

    @Override
    public double trace(int[] seeds, long key, Tally counts) {
        tally = counts;
        sweep(seeds, rank -> 0, WORLDS, key);
        cells.nodes.forEach(node -> counts.activate(node, Long.bitCount(cells.woken[node])));
        return work();
    }

    private double work() {
        return workOfAPass(model) + WORK_PER_SUCCESS * successes;
    }

    private void sweep(int[] seeds, IntUnaryOperator rankOfSeed, int worlds, long key) {
        cells.nodes.forEach(node -> mayBeSending[node] = 0);
        cells.clear();
        successes = 0;
        dormancy.restart(RandomStream.Branch.DORMANCY.of(key));
        for (int i = 0; i < seeds.length; i++) {
            for (int world = 0; world < worlds; world++) {
                wake(seeds[i], world, rankOfSeed.applyAsInt(i), WakeModel.BEFORE_THE_START);
            }
        }
        for (int next = 0; next < model.usable.length; ) {
            next = sweepSnapshot(next, key);
        }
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
            settled = 0;
            for (; next < usable.length && usable[next] < endArc && graph.target(usable[next]) == target; next++) {
                PeriodicCheck.at(next, checkCancelled);
                arriving |= send(usable[next], snapshot, key);
            }
            for (; arriving != 0; arriving &= arriving - 1) {
                int world = Long.numberOfTrailingZeros(arriving);
                arrivals.add(target);
                arrivals.add(world);
                arrivals.add(arrivingRank[world]);
                arrivingRank[world] = SendingRanks.NO_RANK;
            }
        }
        for (int i = 0; i < arrivals.size(); i += 3) {
            wake(arrivals.getInt(i), arrivals.getInt(i + 1), arrivals.getInt(i + 2), snapshot);
        }
        arrivals.clear();
        return next;
    }

    /** Returns the worlds in which the arc wakes its target, but for some in which that changes nothing. */
    private long send(int arc, int snapshot, long key) {
        int source = graph.source(arc);
        // A tally credits every source of a first wake, so none of those can be left out.
        long live = mayBeSending[source] & ~(tally == null ? settled : settled & cells.woken[graph.target(arc)]);
        if (live == 0) {
            return 0;
        }
        live &= LiveEdgeWorlds.below(model.chances.whenAllCount(arc), RandomStream.derive(key, arc));
        successes += Long.bitCount(live);
        for (long left = live; left != 0; left &= left - 1) {
            int world = Long.numberOfTrailingZeros(left);
            int rank = ranks.rankAt(cells.find(source, world), snapshot);
            arrivingRank[world] = Math.min(arrivingRank[world], rank);
            settled |= rank == 0 ? 1L << world : 0;
            if (rank == SendingRanks.NO_RANK) {
                mayBeSending[source] &= ~(1L << world);
            }
        }
        live &= mayBeSending[source];
        if (tally != null && (live & ~cells.woken[graph.target(arc)]) != 0) {
            tally.credit(source, graph.target(arc), Long.bitCount(live & ~cells.woken[graph.target(arc)]));
        }
        return live;
    }

    private void wake(int node, int world, int rank, int time) {
        int cell = (cells.woken[node] >>> world & 1) == 0 ? firstWake(node, world, time) : cells.find(node, world);
        // Dormancy has no memory, so its next time is drawn only once the last has passed.
        if (cells.get(cell, AWAKE_THROUGH) < time) {
            double wait = logStaysAwake == 0 ? Double.MAX_VALUE : Math.log(1 - dormancy.nextDouble()) / logStaysAwake;
            cells.set(cell, AWAKE_THROUGH, (int) Math.min(graph.snapshotCount() - 1, Math.max(0, time) + wait));
        }
        int last = Math.min(cells.get(cell, AWAKE_THROUGH), time + model.window);
        curves.addSending(Math.max(time, cells.get(cell, LAST_SENDING)) + 1, last);
        cells.set(cell, LAST_SENDING, last);
        cells.set(cell, LEAST_RANK, Math.min(cells.get(cell, LEAST_RANK), rank));
        ranks.add(cell, rank, last);
        mayBeSending[node] |= 1L << world;
    }

    private int firstWake(int node, int world, int time) {
        curves.addFirstWake(node, time);
        int cell = cells.add(node, world);
        ranks.start(cell);
        cells.set(cell, LEAST_RANK, SendingRanks.NO_RANK);
        cells.set(cell, AWAKE_THROUGH, Integer.MIN_VALUE);
        cells.set(cell, LAST_SENDING, time);
        return cell;
    }
}
