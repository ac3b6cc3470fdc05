package org.temporalinfluence.neo4j.projection.time;

import java.util.Arrays;

/**
 * The boundaries between snapshots, as ticks: numbers that sort as the times do.
 *
 * @param boundaries snapshot s runs from entry s to before the next entry, and the last snapshot includes its end
 * @param fullEnd where the last snapshot would end had it not been cut short
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Timeline(long[] boundaries, long fullEnd) {
    public static final Timeline EMPTY = new Timeline(new long[1]);

    /** For a last snapshot of full length. */
    public Timeline(long[] boundaries) {
        this(boundaries, boundaries[boundaries.length - 1]);
    }

    /** Where the snapshot would end at its full length. */
    public long fullEnd(int snapshot) {
        return snapshot + 1 == snapshotCount() ? fullEnd : boundaries[snapshot + 1];
    }

    public int snapshotCount() {
        return boundaries.length - 1;
    }

    /** The start of a snapshot; for {@link #snapshotCount}, the end of the last. */
    public long boundary(int snapshot) {
        return boundaries[snapshot];
    }

    /** The snapshot that holds the tick, or the first or last if it lies outside. */
    public int snapshotOf(long tick) {
        // Most timelines are evenly cut.
        int guess = (int) (((double) tick - boundaries[0]) / ((double) fullEnd - boundaries[0]) * snapshotCount());
        if (guess >= 0 && guess < snapshotCount() && boundaries[guess] <= tick && tick < boundaries[guess + 1]) {
            return guess;
        }
        int found = Arrays.binarySearch(boundaries, tick);
        while (found >= 0 && found + 1 < boundaries.length && boundaries[found + 1] == tick) {
            found++;
        }
        return Math.max(0, Math.min(snapshotCount() - 1, found >= 0 ? found : -found - 2));
    }

    public long sizeInBytes() {
        return 8L * boundaries.length;
    }
}
