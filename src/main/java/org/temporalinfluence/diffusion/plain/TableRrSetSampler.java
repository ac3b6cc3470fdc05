package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.network.LiveArcBatch;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.diffusion.network.LiveArcTable;

/**
 * Draws RR sets of plain IC or LT along the in-arcs. Each call starts with one {@link LiveArcSearch} after another. If
 * those sets are small, the rest are {@link BatchedRrSets}. The sets are the same either way.
 */
final class TableRrSetSampler implements RrSetSampler {
    // Tuning: so many sets show whether sets are small, which they are up to so many steps each.
    private static final int FIRST_SETS = 16;
    private static final int STEPS_OF_A_SMALL_SET = 128;

    private final LiveArcTable inArcs;
    private final int[] sentinels;
    private final LiveArcSearch search;
    private @Nullable BatchedRrSets batched;
    private int mostNodes = Integer.MAX_VALUE;

    // What the present call has drawn.
    private int[] entries = {};
    private int entryCount;
    private int covered;
    private int largest;
    private long steps;

    TableRrSetSampler(LiveArcTable inArcs, int[] sentinels) {
        this.inArcs = inArcs;
        this.sentinels = sentinels;
        search = new LiveArcSearch(inArcs, sentinels);
    }

    @Override
    public DrawnSets draw(int[] roots, long[] keys, int first, int end) {
        entryCount = 0;
        covered = 0;
        largest = 0;
        steps = 0;
        int set = first;
        while (set < end && steps < STEPS_AT_ONCE) {
            boolean areSmall = set - first >= FIRST_SETS && steps <= (long) STEPS_OF_A_SMALL_SET * (set - first);
            int endOfBatch = Math.min(end, set + BatchedRrSets.MOST_SETS);
            if (areSmall && drewSideBySide(roots, keys, set, endOfBatch)) {
                set = endOfBatch;
            } else {
                // After a batch that was too large, its sets go one by one, so that it is not tried again.
                for (int last = areSmall ? endOfBatch : set + 1; set < last && steps < STEPS_AT_ONCE; set++) {
                    drawAlone(roots[set], keys[set]);
                }
            }
        }
        return new DrawnSets(set - first, covered, entries, entryCount, largest, steps);
    }

    @Override
    public void capAt(int nodes) {
        mostNodes = nodes;
        search.capAt(nodes);
    }

    private void drawAlone(int root, long key) {
        steps -= search.steps();
        search.restart(key);
        if (search.from(root, true)) {
            covered++;
        } else {
            entries = IntArrays.grow(entries, entryCount + search.size());
            System.arraycopy(search.found(), 0, entries, entryCount, search.size());
            entryCount += search.size();
            largest = Math.max(largest, search.size());
            entries[entryCount - 1] ^= -1;
        }
        steps += search.steps();
    }

    private boolean drewSideBySide(int[] roots, long[] keys, int first, int end) {
        if (inArcs.nodeCount() > LiveArcBatch.MOST_NODES) {
            return false;
        }
        BatchedRrSets sets = batched != null ? batched : new BatchedRrSets(inArcs, sentinels);
        batched = sets;
        long stepsBefore = sets.steps();
        if (!sets.grow(roots, keys, first, end, mostNodes)) {
            return false;
        }
        entries = IntArrays.grow(entries, entryCount + sets.visitCount());
        entryCount = sets.moveTo(entries, entryCount);
        covered += sets.coveredSets();
        largest = Math.max(largest, sets.largest());
        steps += sets.steps() - stepsBefore;
        return true;
    }
}
