package org.temporalinfluence.diffusion.network;

import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;

/**
 * Draws random events in the 64 worlds of a word at once, one world to a bit.
 *
 * <p>An event of probability p happens in 64p of the worlds, rounded up or down at random. They are the first so many
 * of a shuffle of the worlds, which is picked from a fixed table and rotated by a uniform amount. So each world alone
 * is an exact draw, and different events are independent within it. A whole word costs one random number and one
 * look-up.
 *
 * <p>The worlds of one word are not independent of each other: they are stratified, as in a Latin hypercube, so their
 * mean tends to vary less than that of independent worlds. Words with different keys are independent.
 */
public final class LiveEdgeWorlds {
    public static final int PER_WORD = Long.SIZE;
    public static final long ALL = -1L;

    /** A rotation of a long uses this many of the lowest random bits, so the shuffle is picked by the next ones. */
    private static final int ROTATION_BITS = 6;

    /**
     * Tuning: a power of two. More shuffles mix the worlds of a word better, and take more of the processor's cache.
     */
    private static final int SHUFFLES = 32;
    /** For each shuffle and each count from 0 to 64, the first so many worlds of the shuffle. */
    private static final long[] SHUFFLE_PREFIXES = shufflePrefixes();

    private LiveEdgeWorlds() {}

    /** The first {@code count} worlds of a word, or all of it. */
    public static long first(long count) {
        return count >= PER_WORD ? ALL : (1L << count) - 1;
    }

    public static int wordsFor(long worlds) {
        return (int) ((worlds + PER_WORD - 1) / PER_WORD);
    }

    /**
     * The worlds whose uniform draw lies below {@code probability}. With the same random bits, a larger probability
     * gives a superset, which LT relies on.
     */
    public static long below(double probability, long randomBits) {
        int count = Math.min(PER_WORD, (int) (probability * PER_WORD + RandomStream.fraction(randomBits)));
        int shuffle = (int) (randomBits >>> ROTATION_BITS) & (SHUFFLES - 1);
        // The uniform rotation, not the table, is what makes every single world unbiased.
        return Long.rotateLeft(SHUFFLE_PREFIXES[shuffle * (PER_WORD + 1) + count], (int) randomBits);
    }

    private static long[] shufflePrefixes() {
        RandomStream random = new RandomStream(0);
        long[] prefixes = new long[SHUFFLES * (PER_WORD + 1)];
        for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
            int position = shuffle * (PER_WORD + 1);
            for (int world : random.shuffled(IntStream.range(0, PER_WORD).toArray())) {
                prefixes[position + 1] = prefixes[position] | (1L << world);
                position++;
            }
        }
        return prefixes;
    }
}
