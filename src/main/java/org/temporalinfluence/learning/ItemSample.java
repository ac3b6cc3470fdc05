package org.temporalinfluence.learning;

import java.util.Arrays;
import org.temporalinfluence.learning.tries.Tries;

/**
 * The items of a fold that are simulated: all of them, or in a large log a random few.
 *
 * @param followers the settled ones
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ItemSample(int[] items, long adoptions, long followers) {
    /** Tuning: with so many followers in enough items, more would hardly change a scale or a score. */
    static final int ENOUGH_FOLLOWERS = 20_000;

    private static final int ENOUGH_ITEMS = 200;

    /** Tuning: this bounds the work where followers are rare, or items huge. */
    private static final int MOST_ADOPTIONS = 1_000_000;

    static ItemSample of(Tries tries, int fold) {
        int[] items = tries.folds().itemsOf(fold);
        int count = 0;
        long adoptions = 0;
        long followers = 0;
        while (count < items.length && !suffices(count, adoptions, followers)) {
            adoptions += tries.log().sizeOf(items[count]);
            followers += tries.settledFollowersOf(items[count++]);
        }
        return new ItemSample(Arrays.copyOf(items, count), adoptions, followers);
    }

    static boolean suffices(long items, long adoptions, long followers) {
        return (followers >= ENOUGH_FOLLOWERS && items >= ENOUGH_ITEMS)
                || (adoptions >= MOST_ADOPTIONS && followers > 0);
    }
}
