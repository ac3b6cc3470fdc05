package org.temporalinfluence.learning.tries;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;

/**
 * Deals the items into folds, like cards and from the largest down, so that each fold gets its share of the large ones.
 * A set of folds is an int with one bit for each.
 */
public final class ItemFolds {
    static final int COUNT = 5;
    public static final int ALL = (1 << COUNT) - 1;

    /** It takes no part in fitting or tuning the model that is checked on it. */
    public static final int VALIDATION = COUNT - 1;

    /** It is in no set of folds. */
    static final int NO_FOLD = COUNT;

    public static final int BYTES_PER_ITEM = 32;

    /** A call's own random seed has no say in what is learned. */
    public static final long KEY = RandomStream.Purpose.LEARNING.key(0);

    private final byte[] foldOfItem;
    private final int[] shuffled;

    ItemFolds(AdoptionLog log) {
        RandomStream random = new RandomStream(KEY);
        shuffled = random.shuffled(IntStream.range(0, log.itemCount()).toArray());
        int[] largestFirst = shuffled.clone();
        IntArrays.mergeSort(largestFirst, (item, other) -> log.sizeOf(other) - log.sizeOf(item));
        foldOfItem = new byte[shuffled.length];
        for (int rank = 0, firstServed = 0; rank < largestFirst.length; rank++) {
            firstServed = rank % COUNT == 0 ? random.nextInt(COUNT) : firstServed;
            foldOfItem[largestFirst[rank]] = (byte) ((firstServed + rank) % COUNT);
        }
    }

    public static int only(int fold) {
        return 1 << fold;
    }

    public static int without(int folds, int fold) {
        return folds & ~only(fold);
    }

    public static boolean has(int folds, int fold) {
        return (folds & only(fold)) != 0;
    }

    int foldOf(int item) {
        return foldOfItem[item];
    }

    /** In a random order, so that the first few are a fair sample. */
    public int[] itemsOf(int fold) {
        return Arrays.stream(shuffled).filter(item -> foldOfItem[item] == fold).toArray();
    }
}
