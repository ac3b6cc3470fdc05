package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.graph.Offsets;

/**
 * What the cascades of both rules share: a {@link WakeWorld}, and a log of the wakes in it. A wake is known by its
 * number in the log. Who was reached, when and through whom is all read from that log, so starting over costs only what
 * the last cascade reached.
 */
@Internal
public abstract sealed class WakeCascade implements TraceableCascade permits RefreshCascade, OriginalCascade {
    static final int NEVER = Integer.MAX_VALUE;
    static final int NO_SEND = -1;
    /**
     * A wake has this many ints in the log: its node, its snapshot, the last snapshot in which it lets the node send,
     * the send that caused it, and the range of slots in its window.
     * That range lies beside the send, so it is copied while it is at hand.
     */
    private static final int STRIDE = 6;
    /** Tuning: the log doubles when it is full, so this number of wakes only spares the first few copies. */
    private static final int FIRST_CAPACITY = 64;

    final WakeModel model;
    final TimedLists sends;
    final WakeWorld world;
    final StepQueue queue;
    final IntArrayList successes = new IntArrayList();
    final int[] firstWoken;
    private final IntArrayList reached = new IntArrayList();
    private int[] log = new int[FIRST_CAPACITY * STRIDE];
    private int wakes;
    private long events;
    private int[] countedUntil = new int[0];

    WakeCascade(WakeModel model) {
        this.model = model;
        sends = model.sends;
        queue = sends.newQueue();
        world = new WakeWorld(model);
        firstWoken = new int[model.graph().nodeCount()];
        Arrays.fill(firstWoken, NEVER);
    }

    @Override
    public IntList reached() {
        return reached;
    }

    @Override
    public void forEachInfluence(Influence influence) {
        for (int wake = 0; wake < wakes; wake++) {
            if (sendOf(wake) != NO_SEND && timeOf(wake) == firstWoken[nodeOf(wake)]) {
                influence.accept(sourceOf(wake), nodeOf(wake));
            }
        }
    }

    /** The windows and successes that were drawn. */
    @Override
    public double work() {
        return events;
    }

    void addTo(WakeCurves curves) {
        countedUntil = countedUntil.length == 0 ? new int[firstWoken.length] : countedUntil;
        for (int i = 0; i < reached.size(); i++) {
            curves.addFirstWake(reached.getInt(i), firstWoken[reached.getInt(i)]);
            countedUntil[reached.getInt(i)] = 0;
        }
        for (int wake : wakesByTime()) {
            curves.addSending(Math.max(timeOf(wake) + 1, countedUntil[nodeOf(wake)]), lastSendingOf(wake));
            countedUntil[nodeOf(wake)] = lastSendingOf(wake) + 1;
        }
    }

    /** Returns the wake's number. {@code awakeThrough} is the node's last snapshot before it falls dormant. */
    final int logWake(int node, int time, int awakeThrough, int send) {
        if (firstWoken[node] == NEVER) {
            reached.add(node);
        }
        firstWoken[node] = Math.min(firstWoken[node], time);
        if (STRIDE * wakes == log.length) {
            log = Arrays.copyOf(log, 2 * log.length);
        }
        log[STRIDE * wakes] = node;
        log[STRIDE * wakes + 1] = time;
        log[STRIDE * wakes + 2] = Math.min(awakeThrough, time + model.window);
        log[STRIDE * wakes + 3] = send;
        log[STRIDE * wakes + 4] = send == NO_SEND ? sends.first[node] : sends.windowStart(send);
        log[STRIDE * wakes + 5] = send == NO_SEND ? sends.first[node + 1] : sends.windowEnd(send);
        return wakes++;
    }

    /**
     * Lists in {@link #successes} the successful sends that the wake allows its node, from the slot {@code earliest}
     * on. Returns the end of the slots that the wake allows.
     */
    final int drawSends(int wake, int earliest) {
        int node = nodeOf(wake);
        int send = sendOf(wake);
        int from = Math.max(earliest, log[STRIDE * wake + 4]);
        int end = log[STRIDE * wake + 5];
        if (send == NO_SEND || model.dormancy > 0) {
            end = sends.firstAfter(lastSendingOf(wake), from, end);
        }
        world.successes(node, from, end, successes);
        events += 1 + successes.size();
        return end;
    }

    /**
     * The wakes in the order of time, and within a snapshot in that of the log. A radix sort, a byte at a time, is
     * several times faster here than comparing.
     */
    final int[] wakesByTime() {
        int[] order = new int[wakes];
        Arrays.setAll(order, wake -> wake);
        for (int bits = 0; model.graph().snapshotCount() >> bits > 0; bits += Byte.SIZE) {
            int shift = bits;
            order = Offsets.stablySorted(order, wake -> (timeOf(wake) + 1) >> shift & 0xff, 1 << Byte.SIZE);
        }
        return order;
    }

    final int sourceOf(int wake) {
        return model.graph().source(sends.arc(sendOf(wake)));
    }

    final void clearLog() {
        for (int i = 0; i < reached.size(); i++) {
            firstWoken[reached.getInt(i)] = NEVER;
        }
        reached.clear();
        events = 0;
        wakes = 0;
    }

    final int wakeCount() {
        return wakes;
    }

    final int nodeOf(int wake) {
        return log[STRIDE * wake];
    }

    final int timeOf(int wake) {
        return log[STRIDE * wake + 1];
    }

    final int lastSendingOf(int wake) {
        return log[STRIDE * wake + 2];
    }

    final int sendOf(int wake) {
        return log[STRIDE * wake + 3];
    }
}
