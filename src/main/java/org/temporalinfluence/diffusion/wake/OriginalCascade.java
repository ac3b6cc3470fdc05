package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/**
 * A cascade under the rule {@code ORIGINAL}: a success opens a window only for a target that is dormant or was never
 * woken, and a pair's contacts reinforce only if their source could send.
 *
 * <p>A contact's chance thus depends on the cascade so far, but never exceeds its chance under {@code REFRESH}. So the
 * cascade takes the world's successes under {@code REFRESH} in the order of time, and keeps each with the ratio of the
 * two chances. This is called thinning.
 *
 * <p>A further seed can wake a node too early and so undo what others reached. Every addition therefore runs the whole
 * cascade again, and k seeds added one by one cost k cascades. {@link OriginalVariants} shares that work.
 */
@Internal
public final class OriginalCascade extends WakeCascade {
    private static final int NONE = -1;

    private final IntArrayList seeds = new IntArrayList();
    /**
     * For a node that has been woken: its last snapshot before it falls dormant, and in the next array its latest wake.
     * For any other node both are stale.
     */
    private final int[] awakeThrough;

    private final int[] lastWake;
    private final IntArrayList wakeBefore = new IntArrayList();

    public OriginalCascade(WakeModel model) {
        super(model);
        awakeThrough = new int[firstWoken.length];
        lastWake = new int[firstWoken.length];
    }

    @Override
    public void reset(long key) {
        seeds.clear();
        clearLog();
        world.reset(key);
    }

    @Override
    public void add(int seed) {
        seeds.add(seed);
        run(seeds.elements(), seeds.size());
    }

    @Override
    public void addAll(int[] more) {
        seeds.addElements(seeds.size(), more);
        run(seeds.elements(), seeds.size());
    }

    /** Tells the last seed's gain alone, which takes two runs however many seeds there are. */
    public Simulator lastGainSimulator(NodeWeights values) {
        return (given, worlds, key) -> {
            long[] gains = new long[given.length];
            for (int index = 0; index < worlds; index++) {
                reset(RandomStream.derive(key, index));
                run(given, given.length - 1);
                long before = values.unitsOf(reached(), 0);
                run(given, given.length);
                gains[given.length - 1] += values.unitsOf(reached(), 0) - before;
            }
            return gains;
        };
    }

    private void run(int[] given, int count) {
        clearLog();
        wakeBefore.clear();
        for (int i = 0; i < count; i++) {
            wake(given[i], WakeModel.BEFORE_THE_START, NO_SEND);
        }
        while (!queue.isEmpty()) {
            int send = queue.removeFirst();
            int target = sends.neighbour(send);
            int time = sends.time(send);
            if (canBeWoken(target, time)) {
                if (survivesThinning(send)) {
                    wake(target, time, send);
                }
            } else if (firstWoken[target] == time && survivesThinning(send)) {
                // It opens no window, but shares the credit.
                logWake(target, time, time, send);
                wakeBefore.add(NONE);
            }
        }
    }

    private boolean canBeWoken(int node, int time) {
        return firstWoken[node] == NEVER || awakeThrough[node] < time;
    }

    private void wake(int node, int time, int send) {
        wakeBefore.add(firstWoken[node] == NEVER ? NONE : lastWake[node]);
        awakeThrough[node] = world.awakeThrough(node, time);
        lastWake[node] = logWake(node, time, awakeThrough[node], send);
        drawSends(lastWake[node], 0);

        for (int i = 0; i < successes.size(); i++) {
            int next = successes.getInt(i);
            int target = sends.neighbour(next);
            if (canBeWoken(target, sends.time(next))) {
                queue.add(sends.time(next), next);
            }
        }
    }

    /**
     * Counts the pair's earlier contacts that fell into a window of the source, and draws whether the send still
     * succeeds with that count.
     */
    private boolean survivesThinning(int send) {
        int arc = sends.arc(send);
        int counted = 0;
        for (int wake = lastWake[model.graph().source(arc)]; wake != NONE; wake = wakeBefore.getInt(wake)) {
            int last = Math.min(lastSendingOf(wake), sends.time(send) - 1);
            counted += timeOf(wake) < last ? model.chances.contactsBetween(timeOf(wake) + 1, last, arc) : 0;
        }
        return world.survivesThinning(send, counted);
    }
}
