package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.diffusion.model.OneByOneSampler;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws RR sets with the distribution of {@link WakeRrSetSampler}, for the case that no one falls dormant, in an order
 * that meets a sentinel soon.
 *
 * <p>A sentinel can only be met through a send in the first window. So this sampler always goes on with the stretch of
 * receipts that reaches furthest back in time, and draws it from its earliest end, a <em>page</em> of 64 slots at a
 * time. In a cascade that never dies, it heads straight for the start and skips nearly all that lies between. A set
 * that meets no sentinel still costs all its successes.
 *
 * <p>Stretches come in no fixed order and may overlap, so a bit for each receipt records whether it has been drawn. The
 * times of receipts are negated snapshots.
 */
final class EarliestFirstRrSetSampler extends OneByOneSampler {
    private final TimedLists receipts;
    private final int window;
    private final long[] drawn;
    private final IntArrayList drawnPages = new IntArrayList();
    private final StepQueue earliestFirst;
    /** Three ints for each stretch in the queue: its node, its first slot and the end of what is left. */
    private final IntArrayList stretches = new IntArrayList();

    private int successes;

    EarliestFirstRrSetSampler(TimedLists receipts, int window, double[] quiet, int[] sentinels) {
        super(quiet, sentinels);
        this.receipts = receipts;
        this.window = window;
        earliestFirst = receipts.newQueue();
        drawn = new long[receipts.size() / Long.SIZE + 1];
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        clear();
        if (drawRoot(root, lowestDraw, random)) {
            return true;
        }
        while (!earliestFirst.isEmpty()) {
            if (drawLastPage(earliestFirst.removeFirst(), random)) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected int work() {
        return successes;
    }

    /** Draws the root's latest success, queues its earlier receipts, and returns whether a sentinel was met. */
    private boolean drawRoot(int root, double lowestDraw, RandomStream random) {
        int end = receipts.first[root + 1];
        int slot = receipts.skips.next(root, receipts.first[root], end, random.nextDoubleFrom(lowestDraw));
        if (slot == end) {
            return false;
        }
        for (int page = receipts.first[root] / Long.SIZE; page <= slot / Long.SIZE; page++) {
            claim(page, receipts.first[root], slot + 1);
        }
        queue(root, slot + 1, end);
        return follow(slot);
    }

    /** Draws the stretch's last page with undrawn slots, queues the rest, and returns whether a sentinel was met. */
    private boolean drawLastPage(int stretch, RandomStream random) {
        int node = stretches.getInt(stretch);
        int first = stretches.getInt(stretch + 1);
        int end = stretches.getInt(stretch + 2);
        int page = (end - 1) / Long.SIZE;
        long fresh = claim(page, first, end);
        while (fresh == 0 && page > first / Long.SIZE) {
            fresh = claim(--page, first, end);
        }
        if (fresh == 0) {
            return false;
        }
        int from = page * Long.SIZE + Long.numberOfTrailingZeros(fresh);
        int until = (page + 1) * Long.SIZE - Long.numberOfLeadingZeros(fresh);
        queue(node, first, page * Long.SIZE);
        for (int slot = from; slot < until; slot++) {
            slot = receipts.skips.next(node, slot, until, random.nextDouble());
            if (slot < until && (fresh >>> slot & 1) != 0 && follow(slot)) {
                return true;
            }
        }
        return false;
    }

    /** Marks the page's slots in this range as drawn, and returns those that were not. */
    private long claim(int page, int from, int end) {
        long base = (long) page * Long.SIZE;
        long fresh = LiveEdgeWorlds.first(end - base) & ~LiveEdgeWorlds.first(Math.max(0, from - base)) & ~drawn[page];
        if (drawn[page] == 0) {
            drawnPages.add(page);
        }
        drawn[page] |= fresh;
        return fresh;
    }

    /**
     * Queues the receipts that could have woken the sender of a success, and returns whether it is a sentinel that
     * could send then.
     */
    private boolean follow(int send) {
        successes++;
        int sender = receipts.neighbour(send);
        queue(sender, receipts.windowStart(send), receipts.windowEnd(send));
        return -receipts.time(send) < window && admit(sender);
    }

    private void queue(int node, int first, int end) {
        if (first < end) {
            earliestFirst.add(-receipts.time(end - 1), stretches.size());
            stretches.add(node);
            stretches.add(first);
            stretches.add(end);
        }
    }

    private void clear() {
        while (!drawnPages.isEmpty()) {
            drawn[drawnPages.popInt()] = 0;
        }
        earliestFirst.clear();
        stretches.clear();
        successes = 0;
    }
}
