package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.WordSearch;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Estimates the spread of fixed seeds in one network, and what would be lost without each of them, from the same
 * worlds. Not thread-safe.
 *
 * <p>Each seed's cascade runs by itself, 64 worlds at once, and stops at other seeds. Without a seed, a node is lost in
 * those worlds in which the seed's cascade reaches it and no other cascade reaches either the node or the seed. A word
 * costs the sum of these cascades, but at most about twice the spread, however much they overlap.
 */
public final class LeaveOneOutSimulator {

    private final int[] seeds;
    private final NodeWeights values;
    private final long key;
    private final WordSearch search;
    private final long[] reached;
    private final long[] reachedTwice;
    private final int[] reachedNodes;
    private final int[] cascadeEnd;

    private final long[] lostWithout;
    private final int arcCount;
    private int reachedCount;
    private int[] cascadeNodes = {};
    private long[] cascadeWorlds = {};
    private int words;
    private boolean cascadesOverlap;

    /** The seeds are distinct nodes of the network. */
    public LeaveOneOutSimulator(Network network, int[] seeds, NodeWeights values, long key, Runnable checkCancelled) {
        this.values = values;
        this.seeds = seeds;
        this.key = key;
        search = WordSearch.forwards(network, seeds, checkCancelled);
        Arrays.stream(seeds).forEach(search::stopAt);
        reached = new long[network.nodeCount()];
        reachedTwice = new long[network.nodeCount()];
        reachedNodes = new int[network.nodeCount() + 1];
        arcCount = network.arcCount();
        cascadeEnd = new int[seeds.length];
        lostWithout = new long[seeds.length];
    }

    /** Simulates 64 more worlds. */
    public WordOutcome simulateWord() {
        long wordKey = RandomStream.derive(key, words++);
        if (cascadesOverlap) {
            search.drawAll(wordKey);
        }
        long triedBefore = search.arcsTried();
        spreadCascades(wordKey);
        long tried = search.arcsTried() - triedBefore;
        cascadesOverlap = tried > arcCount;
        attributeLosses();
        WordOutcome outcome = WordOutcome.of(reachedNodes, reachedCount, reached, values, tried);
        clear();
        return outcome;
    }

    /** The spread that would be lost without the {@code seedIndex}-th seed, its own node included. */
    public double lossWithout(int seedIndex) {
        return values.unit() * lostWithout[seedIndex] / LiveEdgeWorlds.PER_WORD / words;
    }

    private void spreadCascades(long wordKey) {
        int entry = 0;
        for (int i = 0; i < seeds.length; i++) {
            // All that lies behind a node that two cascades have reached is reached twice as well, so no third need go
            // there.
            int foundCount = search.avoiding(
                    entry > reachedCount + reachedCount / 2 ? reachedTwice : null,
                    seeds[i],
                    LiveEdgeWorlds.ALL,
                    wordKey);
            cascadeNodes = IntArrays.grow(cascadeNodes, entry + foundCount);
            cascadeWorlds = LongArrays.grow(cascadeWorlds, entry + foundCount);
            for (int index = 0; index < foundCount; index++, entry++) {
                int node = search.found(index);
                long worlds = search.worldsReaching(node);
                long known = reached[node];
                // Written in any case and kept only if it is new, which spares a branch that could not be predicted.
                reachedNodes[reachedCount] = node;
                reachedCount += known == 0 ? 1 : 0;
                reachedTwice[node] |= known & worlds;
                reached[node] = known | worlds;
                cascadeNodes[entry] = node;
                cascadeWorlds[entry] = worlds;
            }
            cascadeEnd[i] = entry;
        }
    }

    private void attributeLosses() {
        int entry = 0;
        for (int i = 0; i < seeds.length; i++) {
            long seedNeeded = ~reachedTwice[seeds[i]];
            long lost = 0;
            for (; entry < cascadeEnd[i]; entry++) {
                int node = cascadeNodes[entry];
                lost += values.unitsOf(node) * Long.bitCount(cascadeWorlds[entry] & seedNeeded & ~reachedTwice[node]);
            }
            lostWithout[i] += lost;
        }
    }

    private void clear() {
        while (reachedCount > 0) {
            int node = reachedNodes[--reachedCount];
            reached[node] = 0;
            reachedTwice[node] = 0;
        }
    }
}
