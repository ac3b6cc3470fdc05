package org.temporalinfluence.solver.measuring;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.WordTracer;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.solver.Reached;

/**
 * Counts the worlds in which each node turned active, and through whom. Only its buffers may be used on several threads
 * at once.
 */
final class ReachTally {
    // With room for the map to grow, and for the rows.
    private static final int BYTES_PER_CREDIT = 64;
    private static final int BYTES_PER_NODE = 64;

    /** Tuning: enough to outweigh the taking of a lock. */
    private static final int INTS_PER_BUFFER = 1 << 14;

    private final long[] activations;
    private final Long2LongOpenHashMap credits = new Long2LongOpenHashMap();
    private final MemoryBudget.Reservation memory;

    /**
     * Holds some of one thread's counts, so that it seldom has to wait for the others. It must be flushed at the end.
     */
    final class Buffer implements WordTracer.Tally {
        /** Each count is a source, a target and a number of worlds. An activation has no source. */
        private final IntArrayList counts = new IntArrayList();

        @Override
        public void activate(int node, int worlds) {
            credit(Reached.NO_ONE, node, worlds);
        }

        @Override
        public void credit(int source, int target, int worlds) {
            counts.add(source);
            counts.add(target);
            counts.add(worlds);
            if (counts.size() >= INTS_PER_BUFFER) {
                flush();
            }
        }

        void flush() {
            addAll(counts);
            counts.clear();
        }
    }

    ReachTally(int nodeCount, MemoryBudget.Reservation memory) {
        memory.grow((long) BYTES_PER_NODE * nodeCount);
        activations = new long[nodeCount];
        this.memory = memory;
    }

    void setActivations(int node, long worlds) {
        activations[node] = worlds;
    }

    private synchronized void addAll(IntArrayList counts) {
        for (int i = 0; i < counts.size(); i += 3) {
            if (counts.getInt(i) == Reached.NO_ONE) {
                activate(counts.getInt(i + 1), counts.getInt(i + 2));
            } else {
                credit(counts.getInt(i), counts.getInt(i + 1), counts.getInt(i + 2));
            }
        }
    }

    void activate(int node, long worlds) {
        activations[node] += worlds;
    }

    void credit(int source, int target, long worlds) {
        if (credits.addTo((long) target << Integer.SIZE | source, worlds) == 0) {
            memory.grow(BYTES_PER_CREDIT);
        }
    }

    /**
     * A row for each node that was ever active in so many worlds: the most likely first, and seeds before others that
     * are as likely.
     */
    List<Reached> rows(int[] seeds, long worlds) {
        int[] via = likeliestInfluencers();
        Arrays.stream(seeds).forEach(seed -> via[seed] = Reached.NO_ONE);
        return IntStream.range(0, activations.length)
                .filter(node -> activations[node] > 0)
                .mapToObj(node -> new Reached(node, (double) activations[node] / worlds, via[node]))
                .sorted(Comparator.comparingDouble((Reached reached) -> -reached.probability())
                        .thenComparing(reached -> reached.via() != Reached.NO_ONE))
                .toList();
    }

    private int[] likeliestInfluencers() {
        int[] via = new int[activations.length];
        Arrays.fill(via, Reached.NO_ONE);
        long[] most = new long[activations.length];
        for (Long2LongMap.Entry credit : credits.long2LongEntrySet()) {
            int target = (int) (credit.getLongKey() >>> Integer.SIZE);
            int source = (int) credit.getLongKey();
            long worlds = credit.getLongValue();
            if (worlds > most[target] || (worlds == most[target] && source < via[target])) {
                most[target] = worlds;
                via[target] = source;
            }
        }
        return via;
    }
}
