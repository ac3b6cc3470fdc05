package org.temporalinfluence.diffusion.plain;

import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.diffusion.network.LiveArcTable;

/** Draws RR sets of plain IC or LT, each by a {@link LiveArcSearch} along the in-arcs. */
final class TableRrSetSampler implements RrSetSampler {
    private final LiveArcSearch search;

    TableRrSetSampler(LiveArcTable inArcs, int[] sentinels) {
        search = new LiveArcSearch(inArcs, sentinels);
    }

    @Override
    public DrawnSets draw(int[] roots, long[] keys, int first, int end) {
        long stepsBefore = search.steps();
        int set = first;
        int covered = 0;
        int entries = 0;
        for (; set < end && search.steps() - stepsBefore < STEPS_AT_ONCE; set++) {
            search.restart(keys[set], entries);
            if (search.from(roots[set], true)) {
                covered++;
            } else {
                entries = search.size();
                search.found()[entries - 1] ^= -1;
            }
        }
        return new DrawnSets(set - first, covered, search.found(), entries, search.steps() - stepsBefore);
    }

    @Override
    public void capAt(int mostNodes) {
        search.capAt(mostNodes);
    }
}
