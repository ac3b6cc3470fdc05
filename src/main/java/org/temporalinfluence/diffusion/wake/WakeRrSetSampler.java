package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.model.OneByOneSampler;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws exact RR sets under the rule {@code REFRESH}, by a search backwards in time.
 *
 * <p>Any success among the root's receipts wakes it, provided that the sender can send. The sender can if it was woken
 * within a window before the send, and has not fallen dormant since. That makes a <em>stretch</em> of the sender's own
 * receipts useful, whose successes are followed in turn. A sender whose stretch reaches back before the first snapshot
 * could send as a seed, and only then belongs to the set.
 *
 * <p>Successes are taken from the latest back, so a node's stretches only move back in time, and one cursor for each
 * node ensures that no receipt is drawn twice. A set costs a draw, a binary search and at most one entry in the queue
 * for each success. The times of receipts are negated snapshots.
 */
final class WakeRrSetSampler extends OneByOneSampler {
    private static final int UNDRAWN = Integer.MIN_VALUE;

    private final TimedLists receipts;
    private final int window;
    private final double logStaysAwake;

    private final int[] drawnUntil;
    private final int[] dormantAt;

    private final IntArrayList touched = new IntArrayList();
    private final StepQueue sends;
    private int successes;

    /**
     * {@code window} is the number of snapshots in which a seed can send. That of other wakes is built into the
     * receipts.
     */
    WakeRrSetSampler(TimedLists receipts, int window, double dormancy, double[] quiet, int[] sentinels) {
        super(quiet, sentinels);
        this.receipts = receipts;
        this.window = window;
        sends = receipts.newQueue();
        logStaysAwake = StrictMath.log1p(-dormancy);
        drawnUntil = new int[quiet.length];
        dormantAt = new int[dormancy > 0 ? quiet.length : 0];
        Arrays.fill(dormantAt, UNDRAWN);
    }

    @Override
    protected boolean explore(int root, double lowestDraw, RandomStream random) {
        clear();
        boolean covered = draw(root, receipts.first[root], receipts.first[root + 1], lowestDraw, random);
        while (!covered && !sends.isEmpty()) {
            int send = sends.removeFirst();
            int sender = receipts.neighbour(send);
            int from = Math.max(receipts.windowStart(send), drawnUntil[sender]);
            int end = receipts.windowEnd(send);
            if (dormantAt.length > 0) {
                int dormant = lastDormancy(sender, receipts.time(send), random);
                end = receipts.firstAfter(dormant - 1, from, end);
                covered = dormant > 0 && isInFirstWindow(send) && admit(sender);
            }
            covered = covered || (from < end && draw(sender, from, end, 0, random));
        }
        return covered;
    }

    @Override
    protected int work() {
        return successes;
    }

    /**
     * Finds the successes in a range of the node's receipts, and returns whether one is known to come from a sentinel.
     */
    private boolean draw(int node, int from, int end, double lowestFirstDraw, RandomStream random) {
        touched.add(node);
        drawnUntil[node] = end;
        double lowest = lowestFirstDraw;
        for (int slot = from; slot < end; slot++) {
            slot = receipts.skips.next(node, slot, end, random.nextDoubleFrom(lowest));
            lowest = 0;
            if (slot == end) {
                break;
            }
            successes++;
            int sender = receipts.neighbour(slot);
            if (dormantAt.length == 0 && isInFirstWindow(slot) && admit(sender)) {
                return true;
            }
            if (dormantAt.length > 0
                    || Math.max(receipts.windowStart(slot), drawnUntil[sender]) < receipts.windowEnd(slot)) {
                sends.add(receipts.time(slot), slot);
            }
        }
        return false;
    }

    /**
     * The last snapshot before the send after which the node falls dormant, negated. The result 1 means that there is
     * none. A draw is kept until the search has gone back past it, so that all the node's sends agree.
     */
    private int lastDormancy(int node, int sendTime, RandomStream random) {
        if (dormantAt[node] <= sendTime) {
            touched.add(node);
            dormantAt[node] = (int) Math.min(
                    1, sendTime + 1 + Math.floor(StrictMath.log(1 - random.nextDouble()) / logStaysAwake));
        }
        return dormantAt[node];
    }

    private boolean isInFirstWindow(int send) {
        return -receipts.time(send) < window;
    }

    private void clear() {
        successes = 0;
        for (int i = 0; i < touched.size(); i++) {
            drawnUntil[touched.getInt(i)] = 0;
            if (dormantAt.length > 0) {
                dormantAt[touched.getInt(i)] = UNDRAWN;
            }
        }
        touched.clear();
        sends.clear();
    }
}
