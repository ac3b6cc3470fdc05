package org.temporalinfluence.diffusion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.RandomStream;

/**
 * Estimates the spread of fixed seeds in one network, and what would be lost without each of them, at about the cost of
 * the spread alone.
 *
 * <p>Each seed's cascade runs by itself and stops at other seeds. A node is lost with a seed in those worlds where no
 * other cascade reaches either of the two.
 */
@Internal
public final class ForwardSimulator {
    public static final int BYTES_PER_ARC = Long.BYTES;

    private final int[] seeds;
    private final long key;
    private final Walk walk;
    private final long[] reached;
    private final long[] reachedTwice;
    private final IntArrayList cascadeNodes = new IntArrayList();
    private final LongArrayList cascadeWorlds = new LongArrayList();
    private final int[] cascadeEnd;

    private final long[] lostWithout;
    private long activated;
    private double squaredDeviations;
    private int words;
    private boolean walksOverlap;

    /** The seeds are distinct nodes of the network. */
    public ForwardSimulator(Network network, int[] seeds, long key) {
        this.seeds = seeds;
        this.key = key;
        walk = Walk.forwards(network);
        Arrays.stream(seeds).forEach(walk::stopAt);
        reached = new long[network.nodeCount()];
        reachedTwice = new long[network.nodeCount()];
        cascadeEnd = new int[seeds.length];
        lostWithout = new long[seeds.length];
    }

    /** Simulates 64 more worlds. */
    public void simulateWord() {
        long wordKey = RandomStream.derive(key, words);
        if (walksOverlap) {
            walk.drawAll(wordKey);
        }
        long count = spreadCascades(wordKey);
        walksOverlap = cascadeNodes.size() > reached.length / 2;
        attributeLosses();
        double meanBefore = spread();
        activated += count;
        words++;
        double wordMean = (double) count / Worlds.PER_WORD;
        squaredDeviations += (wordMean - meanBefore) * (wordMean - spread());
    }

    public int words() {
        return words;
    }

    public double spread() {
        return perWorld(activated);
    }

    /** Worlds within a word depend on each other, so this comes from the variance between words. It needs two. */
    public double standardError() {
        return Math.sqrt(Math.max(0, squaredDeviations) / words / (words - 1));
    }

    /** The spread that goes with the {@code seedIndex}-th seed, its own node included. */
    public double lossWithout(int seedIndex) {
        return perWorld(lostWithout[seedIndex]);
    }

    private double perWorld(long total) {
        return words == 0 ? 0 : (double) total / Worlds.PER_WORD / words;
    }

    private long spreadCascades(long wordKey) {
        long count = 0;
        for (int i = 0; i < seeds.length; i++) {
            int foundCount = walk.from(seeds[i], Worlds.ALL, wordKey);
            for (int index = 0; index < foundCount; index++) {
                int node = walk.found(index);
                long worlds = walk.worldsReaching(node);
                count += Long.bitCount(worlds & ~reached[node]);
                reachedTwice[node] |= reached[node] & worlds;
                reached[node] |= worlds;
                cascadeNodes.add(node);
                cascadeWorlds.add(worlds);
            }
            cascadeEnd[i] = cascadeNodes.size();
        }
        return count;
    }

    private void attributeLosses() {
        int[] nodes = cascadeNodes.elements();
        long[] worlds = cascadeWorlds.elements();
        int entry = 0;
        for (int i = 0; i < seeds.length; i++) {
            long seedNeeded = ~reachedTwice[seeds[i]];
            for (; entry < cascadeEnd[i]; entry++) {
                lostWithout[i] += Long.bitCount(worlds[entry] & seedNeeded & ~reachedTwice[nodes[entry]]);
            }
        }
        for (int i = 0; i < entry; i++) {
            reached[nodes[i]] = 0;
            reachedTwice[nodes[i]] = 0;
        }
        cascadeNodes.clear();
        cascadeWorlds.clear();
    }
}
