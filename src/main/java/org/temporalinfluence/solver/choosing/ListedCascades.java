package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.temporalinfluence.diffusion.forward.Cascade;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;

/**
 * Whom each of some nodes reaches as a lone seed, in a growing number of worlds that all of them share. What a set reaches
 * is the union. Closing it frees its memory.
 */
public final class ListedCascades implements AutoCloseable {
    /** With room for the lists to grow and for a cover. */
    public static final int BYTES_PER_ENTRY = 8;

    private static final int END_OF_WORLD = -1;

    private final Pool<Cascade> cascades;
    private final long key;
    private final Execution execution;
    private final int nodeCount;
    private final Int2ObjectOpenHashMap<Trail> trails = new Int2ObjectOpenHashMap<>();
    private final LongAdder reservedBytes = new LongAdder();
    private int worlds;

    private static final class Trail {
        final IntArrayList reached = new IntArrayList();
        double squaredSizes;
    }

    public ListedCascades(Pool<Cascade> cascades, int nodeCount, long key, Execution execution) {
        this.cascades = cascades;
        this.nodeCount = nodeCount;
        this.key = key;
        this.execution = execution;
    }

    public int worlds() {
        return worlds;
    }

    /** Drops every other node. After the first call, none may be new. */
    public void growTo(int newWorlds, int[] nodes) {
        trails.keySet().retainAll(new IntOpenHashSet(nodes));
        Arrays.stream(nodes).forEach(node -> trails.computeIfAbsent(node, absent -> new Trail()));
        execution.forEach(
                "Comparing the best candidates",
                nodes.length,
                i -> cascades.use(cascade -> simulate(cascade, nodes[i], newWorlds)));
        worlds = newWorlds;
    }

    public double mean(int node) {
        return (double) trails.get(node).reached.size() / worlds - 1;
    }

    /** Of the size of one cascade. */
    public double variance(int node) {
        return Math.max(0, trails.get(node).squaredSizes / worlds - mean(node) * mean(node));
    }

    /** Counts what a growing set reaches, as a mean over the worlds. */
    public Cover newCover() {
        return new Cover();
    }

    /** See {@link #newCover}. */
    public final class Cover implements LazyGreedy.Objective {
        private final long[][] worldsReaching = new long[nodeCount][];
        private long covered;

        private Cover() {}

        public double value() {
            return (double) covered / worlds;
        }

        @Override
        public double gain(int node) {
            return covered == 0 ? mean(node) : (double) newlyReached(node, false) / worlds;
        }

        @Override
        public void add(int node) {
            covered += newlyReached(node, true);
        }

        private long newlyReached(int seed, boolean keep) {
            execution.checkCancelled();
            IntArrayList reached = trails.get(seed).reached;
            long count = 0;
            for (int i = 0, world = 0; i < reached.size(); i++) {
                int node = reached.getInt(i);
                if (node == END_OF_WORLD) {
                    world++;
                } else {
                    long[] marks = worldsReaching[node];
                    count += marks == null ? 1 : ~marks[world / Long.SIZE] >>> world & 1;
                    if (keep) {
                        worldsReaching[node] =
                                marks = marks != null ? marks : new long[LiveEdgeWorlds.wordsFor(worlds)];
                        marks[world / Long.SIZE] |= 1L << world;
                    }
                }
            }
            return count;
        }
    }

    @Override
    public void close() {
        execution.memory().release(reservedBytes.sumThenReset());
        trails.clear();
    }

    private void simulate(Cascade cascade, int node, int newWorlds) {
        // Gathered apart, since trails that lie side by side in memory would make the threads wait for each other.
        IntArrayList more = new IntArrayList(2 * (newWorlds - worlds));
        double squaredSizes = 0;
        for (int world = worlds; world < newWorlds; world++) {
            cascade.reset(RandomStream.derive(key, world));
            double size = cascade.add(node);
            squaredSizes += size * size;
            IntList reached = cascade.reached();
            for (int i = 0; i < reached.size(); i++) {
                more.add(reached.getInt(i));
            }
            more.add(END_OF_WORLD);
        }
        execution.memory().grow((long) BYTES_PER_ENTRY * more.size());
        reservedBytes.add((long) BYTES_PER_ENTRY * more.size());
        Trail trail = trails.get(node);
        trail.reached.addAll(more);
        trail.squaredSizes += squaredSizes;
    }
}
