package org.temporalinfluence.solver.persistence.goal;

import java.util.BitSet;
import java.util.List;

/**
 * An algorithm's picks, and what is known of the best there are.
 *
 * @param hopes between them, they bound the true persistence of every seed set
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record BoundedPicks(int[] picks, List<Hope> hopes) {
    /** Some seed sets may have as much persistence as this, depending on snapshots that are too close to call. */
    public record Hope(int persistence, BitSet nearTies) {}

    public static BoundedPicks boundedBy(int[] picks, int upperBound) {
        return new BoundedPicks(picks, List.of(new Hope(upperBound, new BitSet())));
    }

    public int upperBound() {
        return hopes.stream().mapToInt(Hope::persistence).max().orElse(0);
    }

    /** The snapshots that keep the bound above this persistence. */
    public BitSet nearTiesAbove(int persistence) {
        BitSet ties = new BitSet();
        hopes.stream().filter(hope -> hope.persistence() > persistence).forEach(hope -> ties.or(hope.nearTies()));
        return ties;
    }
}
