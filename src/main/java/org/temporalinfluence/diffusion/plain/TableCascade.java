package org.temporalinfluence.diffusion.plain;

import it.unimi.dsi.fastutil.ints.AbstractIntList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.diffusion.network.LiveArcTable;

/** A cascade of plain IC in one world at a time, by a {@link LiveArcSearch} along the out-arcs. */
final class TableCascade implements Cascade {
    private final LiveArcSearch search;
    private final IntList reached = new AbstractIntList() {
        @Override
        public int getInt(int index) {
            return search.found()[Objects.checkIndex(index, size())];
        }

        @Override
        public int size() {
            return search.size();
        }
    };
    private long stepsAtReset;

    TableCascade(LiveArcTable outArcs) {
        search = new LiveArcSearch(outArcs, new int[0]);
    }

    @Override
    public void reset(long key) {
        search.restart(key);
        stepsAtReset = search.steps();
    }

    @Override
    public void add(int seed) {
        search.from(seed, false);
    }

    @Override
    public IntList reached() {
        return reached;
    }

    @Override
    public double work() {
        return (double) (search.steps() - stepsAtReset) / LiveArcSearch.STEPS_PER_WORK;
    }

    /** See {@link LiveArcSearch#steps}. */
    long steps() {
        return search.steps();
    }
}
