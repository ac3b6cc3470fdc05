package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.execution.RandomStream;

/**
 * One random world: which sends succeed under {@code REFRESH}, and after which snapshots each node would fall dormant.
 * Both are drawn in blocks that a key fixes, so a cascade may ask in any order and pays only for what it asks.
 */
final class WakeWorld {
    private final TimedLists sends;
    private final int blockBits;
    private final int snapshotCount;
    private final double logStaysAwake;
    private final int dormancyBlock;
    private long sendKey;
    private long dormancyKey;
    private long thinningKey;

    WakeWorld(WakeModel network) {
        sends = network.sends;
        blockBits = network.blockBits;
        snapshotCount = network.graph().snapshotCount();
        logStaysAwake = StrictMath.log1p(-network.dormancy);
        dormancyBlock = (int) Math.min(Math.max(1, snapshotCount), Math.ceil(1 / network.dormancy));
    }

    void reset(long key) {
        sendKey = key;
        dormancyKey = RandomStream.Branch.DORMANCY.of(key);
        thinningKey = RandomStream.Branch.THINNING.of(key);
    }

    /** Lists the node's successful sends among these slots, in order. */
    void successes(int node, int from, int end, IntArrayList list) {
        list.clear();
        int slot = Math.max(sends.first[node], from >> blockBits << blockBits);
        while (slot < end && from < end) {
            int blockEnd = Math.min(end, ((slot >> blockBits) + 1) << blockBits);
            slot = sends.tries.next(node, slot, blockEnd, RandomStream.fraction(RandomStream.derive(sendKey, slot)));
            if (slot < blockEnd) {
                if (slot >= from) {
                    list.add(slot);
                }
                slot++;
            }
        }
    }

    /** The last snapshot in which a node woken in this one is awake, or the last of all. */
    int awakeThrough(int node, int woken) {
        if (logStaysAwake == 0) {
            return snapshotCount - 1;
        }
        long key = RandomStream.derive(dormancyKey, node);
        int snapshot = Math.max(0, woken) / dormancyBlock * dormancyBlock;
        while (snapshot < snapshotCount) {
            int blockEnd = (snapshot / dormancyBlock + 1) * dormancyBlock;
            double wait = StrictMath.log(1 - RandomStream.fraction(RandomStream.derive(key, snapshot))) / logStaysAwake;
            if (snapshot + wait >= blockEnd) {
                snapshot = blockEnd;
            } else if (snapshot + (int) wait >= woken) {
                return Math.min(snapshotCount - 1, snapshot + (int) wait);
            } else {
                snapshot += (int) wait + 1;
            }
        }
        return snapshotCount - 1;
    }

    /** A further uniform draw for the send. */
    double thinningDraw(int slot) {
        return RandomStream.fraction(RandomStream.derive(thinningKey, slot));
    }
}
