package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;

/**
 * The samples of {@link WakeRrSetSampler} where no one falls dormant, in an order that meets a seed soon. Seeds send at
 * the start, so it always goes on from the earliest send found, and draws each stretch of receipts from its far end, a
 * word of slots at a time. In a cascade that never dies, that skips nearly all that lies between. Times are negated
 * here.
 */
final class EarliestFirstRrSetSampler extends RrSetSampler {
    private final TimedLists receipts;
    private final int window;
    private final long[] drawn;
    private final IntArrayList drawnWords = new IntArrayList();
    private final StepQueue earliestFirst = new StepQueue();
    // For each stretch in the queue: its node, its first slot and the end of what is left.
    private final IntArrayList stretches = new IntArrayList();
    private int successes;

    EarliestFirstRrSetSampler(TimedLists receipts, int window, double[] quiet, int[] seeds) {
        super(quiet, seeds);
        this.receipts = receipts;
        this.window = window;
        drawn = new long[receipts.size() / Long.SIZE + 1];
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        clear();
        if (drawRoot(root, lowestDraw, random)) {
            return true;
        }
        while (!earliestFirst.isEmpty()) {
            if (drawLastWord(earliestFirst.removeFirst(), random)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int work() {
        return successes;
    }

    private boolean drawRoot(int root, double lowestDraw, RandomStream random) {
        int end = receipts.first[root + 1];
        int slot = receipts.tries.next(root, receipts.first[root], end, random.nextDoubleFrom(lowestDraw));
        if (slot == end) {
            return false;
        }
        for (int word = receipts.first[root] / Long.SIZE; word <= slot / Long.SIZE; word++) {
            claim(word, receipts.first[root], slot + 1);
        }
        queue(root, slot + 1, end);
        return follow(slot);
    }

    private boolean drawLastWord(int stretch, RandomStream random) {
        int node = stretches.getInt(stretch);
        int first = stretches.getInt(stretch + 1);
        int end = stretches.getInt(stretch + 2);
        int word = (end - 1) / Long.SIZE;
        long fresh = claim(word, first, end);
        while (fresh == 0 && word > first / Long.SIZE) {
            fresh = claim(--word, first, end);
        }
        if (fresh == 0) {
            return false;
        }
        int from = word * Long.SIZE + Long.numberOfTrailingZeros(fresh);
        int until = (word + 1) * Long.SIZE - Long.numberOfLeadingZeros(fresh);
        queue(node, first, word * Long.SIZE);
        for (int slot = from; slot < until; slot++) {
            slot = receipts.tries.next(node, slot, until, random.nextDouble());
            if (slot < until && (fresh >>> slot & 1) != 0 && follow(slot)) {
                return true;
            }
        }
        return false;
    }

    /** Marks the word's slots in this range as drawn, and returns those that were not. */
    private long claim(int word, int from, int end) {
        long base = (long) word * Long.SIZE;
        long fresh = LiveEdgeWorlds.first(end - base) & ~LiveEdgeWorlds.first(Math.max(0, from - base)) & ~drawn[word];
        if (drawn[word] == 0) {
            drawnWords.add(word);
        }
        drawn[word] |= fresh;
        return fresh;
    }

    /** Returns whether the successful send came from a seed. */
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
        while (!drawnWords.isEmpty()) {
            drawn[drawnWords.popInt()] = 0;
        }
        earliestFirst.clear();
        stretches.clear();
        successes = 0;
    }
}
