package org.temporalinfluence.solver.persistence;

import java.util.BitSet;

/**
 * Draws the snapshots as one line. A character's height is the share of its snapshots that count towards persistence.
 * The lowest character means that none of them counts, and the highest that all do.
 */
final class TimelineText {
    /** The documented width of the {@code timeline} column. */
    private static final int MOST_CHARACTERS = 120;

    private static final String BLOCKS = "▁▂▃▄▅▆▇█";

    private TimelineText() {}

    static String draw(BitSet counts, int snapshotCount) {
        int width = Math.min(MOST_CHARACTERS, snapshotCount);
        StringBuilder line = new StringBuilder(width);
        for (long column = 0; column < width; column++) {
            int first = (int) (column * snapshotCount / width);
            int end = (int) ((column + 1) * snapshotCount / width);
            int counting = counts.get(first, end).cardinality();
            line.append(BLOCKS.charAt(counting == 0 ? 0 : 1 + counting * (BLOCKS.length() - 2) / (end - first)));
        }
        return line.toString();
    }
}
