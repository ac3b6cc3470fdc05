package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.temporalinfluence.diffusion.network.LiveArcBatch;
import org.temporalinfluence.diffusion.network.LiveArcTable;

/**
 * Grows small RR sets side by side, each in a world of its own of a {@link LiveArcBatch}. They share one breadth-first
 * queue, which is sorted by set at the end. Not thread-safe.
 */
final class BatchedRrSets {
    /** The highest bit of a word is left to the sentinels. */
    static final int MOST_SETS = Long.SIZE - 1;

    /** A sentinel looks as if every set held it already, and it alone is negative. */
    private static final long SENTINEL = -1;

    /** Tuning: sets that grow beyond this between them are not small, and would take much memory side by side. */
    private static final int MOST_VISITS = 1 << 16;

    private final LiveArcBatch batch;

    /** For each node, a bit for each set that holds it. */
    private final long[] heldBy;

    private final int[] sizes = new int[Long.SIZE];
    private final int[] nextEntry = new int[Long.SIZE];
    private int[] queue = new int[Long.SIZE];
    private int queued;
    private int setCount;

    /** A bit for each set that is not yet covered. */
    private long open;

    private long steps;

    BatchedRrSets(LiveArcTable inArcs, int[] sentinels) {
        batch = new LiveArcBatch(inArcs);
        heldBy = new long[inArcs.nodeCount()];
        Arrays.stream(sentinels).forEach(node -> heldBy[node] = SENTINEL);
    }

    /**
     * Grows the sets {@code first … end − 1}, for {@link #moveTo} to take. Returns false if they turn out too large.
     *
     * @param mostNodes a set with more counts as covered
     */
    boolean grow(int[] roots, long[] keys, int first, int end, int mostNodes) {
        setCount = end - first;
        open = (1L << setCount) - 1;
        queued = 0;
        Arrays.fill(sizes, 0);
        int[] rootVisits = batch.arrivals();
        for (int set = 0; set < setCount; set++) {
            batch.setKey(set, keys[first + set]);
            rootVisits[set] = LiveArcBatch.visit(roots[first + set], set);
        }
        admit(rootVisits, setCount);
        int head = 0;
        while (head < queued && queued <= MOST_VISITS) {
            int taken = Math.min(queued - head, LiveArcBatch.MOST_VISITS);
            int arrivals = batch.follow(queue, head, head + taken, head == 0, MOST_VISITS);
            if (arrivals > MOST_VISITS) {
                break;
            }
            admit(batch.arrivals(), arrivals);
            head += taken;
            steps += taken + arrivals;
            if (queued > mostNodes) {
                coverSetsAbove(mostNodes);
            }
        }
        for (int i = 0; i < queued; i++) {
            heldBy[LiveArcBatch.nodeOf(queue[i])] = 0;
        }
        return head == queued;
    }

    int coveredSets() {
        return setCount - Long.bitCount(open);
    }

    /** The nodes in the largest set that is not covered. */
    int largest() {
        int largest = 0;
        for (int set = 0; set < setCount; set++) {
            largest = Math.max(largest, sizes[set] * ((int) (open >>> set) & 1));
        }
        return largest;
    }

    /** The room that {@link #moveTo} needs. */
    int visitCount() {
        return queued;
    }

    /** Writes the sets that are not covered from {@code start} on, as {@code DrawnSets} has them. Returns their end. */
    int moveTo(int[] entries, int start) {
        int end = start;
        // The covered sets go behind the others and are dropped, which spares a branch.
        int endOfCovered = start + queued;
        for (int set = 0; set < setCount; set++) {
            int isOpen = (int) (open >>> set) & 1;
            endOfCovered -= sizes[set] * (1 - isOpen);
            nextEntry[set] = endOfCovered + (end - endOfCovered) * isOpen;
            end += sizes[set] * isOpen;
        }
        for (int i = 0; i < queued; i++) {
            entries[nextEntry[LiveArcBatch.worldOf(queue[i])]++] = LiveArcBatch.nodeOf(queue[i]);
        }
        for (long left = open; left != 0; left &= left - 1) {
            entries[nextEntry[Long.numberOfTrailingZeros(left)] - 1] ^= -1;
        }
        return end;
    }

    /** The nodes and hits of all sets so far. */
    long steps() {
        return steps;
    }

    private void admit(int[] visits, int count) {
        if (queue.length < queued + count) {
            queue = IntArrays.grow(queue, queued + count);
        }
        int end = queued;
        long met = 0;
        for (int i = 0; i < count; i++) {
            int visit = visits[i];
            long known = heldBy[LiveArcBatch.nodeOf(visit)];
            long set = 1L << visit & open;
            heldBy[LiveArcBatch.nodeOf(visit)] = known | set;
            met |= set & known >> MOST_SETS;
            // Written in any case and kept only if it is new, which spares a branch that could not be predicted.
            queue[end] = visit;
            end += Long.bitCount(set & ~known);
        }
        for (int i = queued; i < end; i++) {
            sizes[LiveArcBatch.worldOf(queue[i])]++;
        }
        queued = end;
        open &= ~met;
    }

    private void coverSetsAbove(int mostNodes) {
        for (int set = 0; set < setCount; set++) {
            open &= sizes[set] > mostNodes ? ~(1L << set) : -1;
        }
    }
}
