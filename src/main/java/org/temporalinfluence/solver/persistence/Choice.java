package org.temporalinfluence.solver.persistence;

import java.util.BitSet;
import java.util.List;

/**
 * An algorithm's picks, and what is known of the best there are.
 *
 * @param hopes between them, they bound the true persistence of every seed set
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Choice(int[] picks, List<Hope> hopes) {
    /** Some seed sets may have as much persistence as this, depending on snapshots that are too close to call. */
    record Hope(int persistence, BitSet nearTies) {}

    static Choice boundedBy(int[] picks, int upperBound) {
        return new Choice(picks, List.of(new Hope(upperBound, new BitSet())));
    }

    int upperBound() {
        return hopes.stream().mapToInt(Hope::persistence).max().orElse(0);
    }

    /** The snapshots that keep the bound above this persistence. */
    BitSet nearTiesAbove(int persistence) {
        BitSet ties = new BitSet();
        hopes.stream().filter(hope -> hope.persistence() > persistence).forEach(hope -> ties.or(hope.nearTies()));
        return ties;
    }
}
