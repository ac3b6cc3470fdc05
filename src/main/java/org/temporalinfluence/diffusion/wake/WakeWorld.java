package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.execution.RandomStream;

/**
 * One random world of cpSI-R: which sends succeed under {@code REFRESH}, and after which snapshots each node would fall
 * dormant. Nothing of it is stored.
 *
 * <p>Skipping from one event to the next is cheap, but its outcome depends on where it starts, and cascades from
 * different seeds must see the same world. So sends and snapshots are cut into fixed segments with about one event
 * each, and skipping always starts where a segment, or the node's list, does. A question costs the segments that it
 * touches and the events in them.
 */
final class WakeWorld {
    private final TimedLists sends;
    private final ContactChances chances;
    private final int segmentBits;
    private final int snapshotCount;
    private final double logStaysAwake;
    private final int dormancySegment;
    private long sendKey;
    private long dormancyKey;
    private long thinningKey;

    WakeWorld(WakeModel model) {
        sends = model.sends;
        chances = model.chances;
        segmentBits = model.segmentBits;
        snapshotCount = model.graph().snapshotCount();
        logStaysAwake = StrictMath.log1p(-model.dormancy);
        dormancySegment = (int) Math.min(Math.max(1, snapshotCount), Math.ceil(1 / model.dormancy));
    }

    void reset(long key) {
        sendKey = key;
        dormancyKey = RandomStream.Branch.DORMANCY.of(key);
        thinningKey = RandomStream.Branch.THINNING.of(key);
    }

    /** Lists the node's successful sends among these slots, in order. */
    void successes(int node, int from, int end, IntArrayList list) {
        list.clear();
        int slot = Math.max(sends.first[node], from >> segmentBits << segmentBits);
        while (slot < end && from < end) {
            int segmentEnd = Math.min(end, ((slot >> segmentBits) + 1) << segmentBits);
            slot = sends.skips.next(node, slot, segmentEnd, RandomStream.fraction(RandomStream.derive(sendKey, slot)));
            if (slot < segmentEnd) {
                if (slot >= from) {
                    list.add(slot);
                }
                slot++;
            }
        }
    }

    /**
     * The last snapshot in which the node is awake if it is woken in the snapshot {@code woken}. That is the last of
     * all if it never falls dormant.
     */
    int awakeThrough(int node, int woken) {
        if (logStaysAwake == 0) {
            return snapshotCount - 1;
        }
        long key = RandomStream.derive(dormancyKey, node);
        int snapshot = Math.max(0, woken) / dormancySegment * dormancySegment;
        while (snapshot < snapshotCount) {
            int segmentEnd = (snapshot / dormancySegment + 1) * dormancySegment;
            double wait = StrictMath.log(1 - RandomStream.fraction(RandomStream.derive(key, snapshot))) / logStaysAwake;
            if (snapshot + wait >= segmentEnd) {
                snapshot = segmentEnd;
            } else if (snapshot + (int) wait >= woken) {
                return Math.min(snapshotCount - 1, snapshot + (int) wait);
            } else {
                snapshot += (int) wait + 1;
            }
        }
        return snapshotCount - 1;
    }

    /**
     * Whether a success under {@code REFRESH} is one under {@code ORIGINAL} too, where only {@code counted} of the
     * pair's earlier contacts count. It is kept with the ratio of the two chances, by a draw of its own.
     */
    boolean survivesThinning(int send, int counted) {
        int arc = sends.arc(send);
        double draw = RandomStream.fraction(RandomStream.derive(thinningKey, send));
        return draw * chances.whenAllCount(arc) < chances.after(counted, arc);
    }
}
