package org.temporalinfluence.graph;

import java.util.function.IntUnaryOperator;
import org.temporalinfluence.Internal;

/** The arrays that say where each group starts in a flat list, with one more entry for the end. */
@Internal
public final class Offsets {
    private Offsets() {}

    /** The offsets that the first {@code length} items get when grouped by key. */
    public static int[] ofGroups(int[] keys, int length, int keyCount) {
        int[] offsets = new int[keyCount + 1];
        for (int i = 0; i < length; i++) {
            offsets[keys[i] + 1]++;
        }
        accumulate(offsets);
        return offsets;
    }

    /** Turns group sizes, stored from index 1, into offsets. */
    public static void accumulate(int[] sizes) {
        for (int i = 1; i < sizes.length; i++) {
            sizes[i] += sizes[i - 1];
        }
    }

    /** Sorts the items by key, keeping their order within each key. It is a counting sort, and takes linear time. */
    public static int[] stablySorted(int[] items, IntUnaryOperator keyOf, int keyCount) {
        int[] next = new int[keyCount + 1];
        for (int item : items) {
            next[keyOf.applyAsInt(item) + 1]++;
        }
        accumulate(next);
        return stablySorted(items, next, keyOf);
    }

    /** The counting sort for a caller that has the offsets of the keys in {@code next}, which it overwrites. */
    static int[] stablySorted(int[] items, int[] next, IntUnaryOperator keyOf) {
        int[] sorted = new int[items.length];
        for (int item : items) {
            sorted[next[keyOf.applyAsInt(item)]++] = item;
        }
        return sorted;
    }
}
