package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.execution.RandomStream;

/**
 * Exact reverse samples under {@code REFRESH}. It takes the successful sends from the latest back. Each makes a stretch
 * of its sender's receipts useful: those within a window before it, and since the sender last fell dormant. A sender
 * whose stretch reaches back to the start would do as a seed. Times are negated here.
 */
final class WakeRrSetSampler extends RrSetSampler {
    private static final int UNDRAWN = Integer.MIN_VALUE;

    private final TimedLists receipts;
    private final int window;
    private final double logStaysAwake;

    private final int[] drawnUntil;
    private final int[] dormantAt;

    private final IntArrayList touched = new IntArrayList();
    private final StepQueue sends = new StepQueue();
    private int successes;

    /** {@code window} is the one that seeds have. */
    WakeRrSetSampler(TimedLists receipts, int window, double dormancy, double[] quiet, int[] seeds) {
        super(quiet, seeds);
        this.receipts = receipts;
        this.window = window;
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
    public int work() {
        return successes;
    }

    /** Finds the successes among the node's receipts, and returns whether one is known to come from a seed. */
    private boolean draw(int node, int from, int end, double lowestFirstDraw, RandomStream random) {
        touched.add(node);
        drawnUntil[node] = end;
        double lowest = lowestFirstDraw;
        for (int slot = from; slot < end; slot++) {
            slot = receipts.tries.next(node, slot, end, random.nextDoubleFrom(lowest));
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

    /** The last snapshot before the send after which the node falls dormant. One before the start means never. */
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
