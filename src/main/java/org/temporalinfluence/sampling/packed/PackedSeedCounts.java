package org.temporalinfluence.sampling.packed;

import java.util.Arrays;

/**
 * Counts the seeds in each packed RR set, so that a seed can join or leave at the cost of its own row. Every result is
 * a number of RR sets.
 *
 * <p>The counts are bit-sliced. For each block, one word says which sets hold at least one seed, and one which hold at
 * least two. Those are all that a gain or a loss needs. What a count has above two is its <em>surplus</em>, which is
 * kept in binary, with a further word for each bit. An addition carries through those words for all 64 sets at once.
 */
public final class PackedSeedCounts {
    private final int[] firstEntry;
    private final int[] block;
    private final long[] worlds;
    private final long[] covered;
    private final long[] coveredTwice;
    private long[][] surplus = {};

    public PackedSeedCounts(PackedRows rows) {
        firstEntry = rows.firstEntry();
        block = rows.block();
        worlds = rows.worlds();
        covered = new long[rows.blockCount()];
        coveredTwice = new long[rows.blockCount()];
    }

    /** Two words, and one for each bit of the largest surplus. */
    public static long bytesPerBlock(int mostSeeds) {
        return (long) Long.BYTES * (2 + Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, mostSeeds - 2)));
    }

    /** The uncovered sets that a row which is no seed would cover. */
    public long gain(int row) {
        return countOutside(covered, row);
    }

    /** The sets that this seed alone covers. */
    public long loss(int row) {
        return countOutside(coveredTwice, row);
    }

    public long add(int row) {
        long gained = 0;
        for (int entry = firstEntry[row], end = firstEntry[row + 1]; entry < end; entry++) {
            int at = block[entry];
            long held = worlds[entry];
            long carry = held & coveredTwice[at];
            gained += Long.bitCount(held & ~covered[at]);
            coveredTwice[at] |= held & covered[at];
            covered[at] |= held;
            for (int bit = 0; carry != 0; bit++) {
                long[] plane = bit < surplus.length ? surplus[bit] : addSurplusPlane();
                plane[at] ^= carry;
                carry &= ~plane[at];
            }
        }
        return gained;
    }

    public long remove(int row) {
        long lost = 0;
        for (int entry = firstEntry[row], end = firstEntry[row + 1]; entry < end; entry++) {
            int at = block[entry];
            long alone = worlds[entry] & ~coveredTwice[at];
            long shared = worlds[entry] ^ alone;
            lost += Long.bitCount(alone);
            covered[at] ^= alone;
            if (shared != 0) {
                coveredTwice[at] ^= shared ^ takeFromSurplus(at, shared);
            }
        }
        return lost;
    }

    /**
     * Hides a seed, so that others can be tried in its place, or shows it again. That is cheaper than removing it, but
     * only {@link #gain} is valid while it is hidden. Returns the seed's {@link #loss}.
     */
    public long toggleHidden(int row) {
        long toggled = 0;
        for (int entry = firstEntry[row], end = firstEntry[row + 1]; entry < end; entry++) {
            long alone = worlds[entry] & ~coveredTwice[block[entry]];
            covered[block[entry]] ^= alone;
            toggled += Long.bitCount(alone);
        }
        return toggled;
    }

    private long countOutside(long[] excluded, int row) {
        long count = 0;
        for (int entry = firstEntry[row], end = firstEntry[row + 1]; entry < end; entry++) {
            count += Long.bitCount(worlds[entry] & ~excluded[block[entry]]);
        }
        return count;
    }

    /** Takes one from the surplus of those sets that have any, and returns them. */
    private long takeFromSurplus(int at, long sets) {
        long withSurplus = 0;
        for (long[] plane : surplus) {
            withSurplus |= plane[at];
        }
        withSurplus &= sets;
        long borrow = withSurplus;
        for (int bit = 0; borrow != 0; bit++) {
            surplus[bit][at] ^= borrow;
            borrow &= surplus[bit][at];
        }
        return withSurplus;
    }

    private long[] addSurplusPlane() {
        surplus = Arrays.copyOf(surplus, surplus.length + 1);
        surplus[surplus.length - 1] = new long[covered.length];
        return surplus[surplus.length - 1];
    }
}
