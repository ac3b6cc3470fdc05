package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.StepQueue;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Runs the {@link OriginalCascade} of up to 64 seed sets, the <em>variants</em>, in one world at once. Every wake has a
 * bit for each variant that it happens in. Sets that differ in a seed or two mostly send in the same windows, so all of
 * them together cost little more than one. Not thread-safe.
 */
@Internal
public final class OriginalVariants {
    public static final int MOST_VARIANTS = Long.SIZE;

    private static final int NONE = -1;

    private final WakeModel model;
    private final TimedLists sends;
    private final WakeWorld world;
    private final StepQueue queue;
    private final IntArrayList successes = new IntArrayList();
    private final IntArrayList reached = new IntArrayList();

    // For each node: the variants that have ever woken it, and those in which it is awake through some snapshot. That
    // snapshot is the same for all, since the world says when a node falls dormant.
    private final long[] everWoken;
    private final long[] awake;
    private final int[] awakeThrough;
    private final int[] drawnUntil;
    private final @Nullable Wake[] lastWake;

    private long all;
    private long events;

    private record Wake(
            long variants,
            int time,
            int lastSending,
            @Nullable Wake before) {}

    /** The nodes that are a seed in some variant, each with a bit for the variants in which it is. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Seeds(int[] nodes, long[] variants, int count) {
        /** At least one set, and at most {@link #MOST_VARIANTS}. */
        public static Seeds of(List<int[]> sets) {
            Int2LongMap variants = new Int2LongLinkedOpenHashMap();
            for (int variant = 0; variant < sets.size(); variant++) {
                for (int seed : sets.get(variant)) {
                    variants.put(seed, variants.get(seed) | 1L << variant);
                }
            }
            return new Seeds(variants.keySet().toIntArray(), variants.values().toLongArray(), sets.size());
        }

        /** Any number of sets, in as few groups as will hold them. */
        public static List<Seeds> inGroups(List<int[]> sets) {
            return IntStream.iterate(0, first -> first < sets.size(), first -> first + MOST_VARIANTS)
                    .mapToObj(first -> of(sets.subList(first, Math.min(sets.size(), first + MOST_VARIANTS))))
                    .toList();
        }
    }

    public OriginalVariants(WakeModel model) {
        this.model = model;
        sends = model.sends;
        world = new WakeWorld(model);
        queue = sends.newQueue();
        int nodeCount = model.graph().nodeCount();
        everWoken = new long[nodeCount];
        awake = new long[nodeCount];
        awakeThrough = new int[nodeCount];
        drawnUntil = new int[nodeCount];
        lastWake = new Wake[nodeCount];
    }

    /** The value, in units, that each variant reaches in the world that {@code key} names. */
    public long[] spreads(Seeds seeds, NodeWeights values, long key) {
        world.reset(key);
        all = LiveEdgeWorlds.first(seeds.count());
        for (int i = 0; i < seeds.nodes().length; i++) {
            wake(seeds.nodes()[i], WakeModel.BEFORE_THE_START, seeds.variants()[i], NONE);
        }
        while (!queue.isEmpty()) {
            deliver(queue.removeFirst());
        }
        return countAndClear(seeds.count(), values);
    }

    /** The windows and successes that it has drawn in all its runs, as a measure of work. */
    public long events() {
        return events;
    }

    private void deliver(int send) {
        int target = sends.neighbour(send);
        int time = sends.time(send);
        long open = dormantIn(target, time);
        if (open == 0) {
            return;
        }
        Wake latest = lastWake[model.graph().source(sends.arc(send))];
        long able = 0;
        for (Wake wake = latest; wake != null && wake.lastSending >= time; wake = wake.before) {
            able |= wake.time < time ? wake.variants : 0;
        }
        long woken = (open & able) == 0 ? 0 : survivors(send, open & able, latest, 0);
        if (woken != 0) {
            wake(target, time, woken, send);
        }
    }

    private long dormantIn(int node, int time) {
        return awakeThrough[node] < time ? all : all & ~awake[node];
    }

    /**
     * The variants in which the send survives thinning. They have {@code countedSoFar} of the pair's contacts in the
     * source's later windows, and are split wherever its wakes from {@code latest} back differ between them.
     */
    private long survivors(int send, long variants, @Nullable Wake latest, int countedSoFar) {
        int arc = sends.arc(send);
        long alike = variants;
        long surviving = 0;
        int counted = countedSoFar;
        for (Wake wake = latest; wake != null; wake = wake.before) {
            int last = Math.min(wake.lastSending, sends.time(send) - 1);
            if ((alike & wake.variants) != 0 && wake.time < last) {
                long others = alike & ~wake.variants;
                surviving |= others == 0 ? 0 : survivors(send, others, wake.before, counted);
                alike &= wake.variants;
                counted += model.chances.contactsBetween(wake.time + 1, last, arc);
            }
        }
        return surviving | (world.survivesThinning(send, counted) ? alike : 0);
    }

    private void wake(int node, int time, long variants, int send) {
        if (everWoken[node] == 0) {
            reached.add(node);
        }
        if (everWoken[node] == 0 || awakeThrough[node] < time) {
            awakeThrough[node] = world.awakeThrough(node, time);
            awake[node] = 0;
        }
        everWoken[node] |= variants;
        awake[node] |= variants;
        int lastSending = Math.min(awakeThrough[node], time + model.window);
        lastWake[node] = new Wake(variants, time, lastSending, lastWake[node]);
        int from = Math.max(drawnUntil[node], send == NONE ? sends.first[node] : sends.windowStart(send));
        int end = sends.firstAfter(lastSending, from, send == NONE ? sends.first[node + 1] : sends.windowEnd(send));
        drawnUntil[node] = Math.max(from, end);
        world.successes(node, from, end, successes);
        events += 1 + successes.size();
        for (int i = 0; i < successes.size(); i++) {
            int next = successes.getInt(i);
            if (dormantIn(sends.neighbour(next), sends.time(next)) != 0) {
                queue.add(sends.time(next), next);
            }
        }
    }

    private long[] countAndClear(int variantCount, NodeWeights values) {
        long[] spreads = new long[variantCount];
        long common = 0;
        while (!reached.isEmpty()) {
            int node = reached.popInt();
            // A node that most variants reach is counted for all, and taken back from the few others.
            boolean isCommon = 2 * Long.bitCount(everWoken[node]) > variantCount;
            long units = values.unitsOf(node);
            common += isCommon ? units : 0;
            for (long left = isCommon ? all & ~everWoken[node] : everWoken[node]; left != 0; left &= left - 1) {
                spreads[Long.numberOfTrailingZeros(left)] += isCommon ? -units : units;
            }
            everWoken[node] = 0;
            awake[node] = 0;
            drawnUntil[node] = 0;
            lastWake[node] = null;
        }
        for (int variant = 0; variant < variantCount; variant++) {
            spreads[variant] += common;
        }
        return spreads;
    }
}
