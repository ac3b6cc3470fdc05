package org.temporalinfluence.diffusion.network;

import java.util.stream.IntStream;
import org.temporalinfluence.execution.RandomStream;

/**
 * Random worlds, 64 to a word, one to a bit.
 *
 * <p>An event of probability p happens in 64p of them, rounded at random, and a random shuffle says which. Each world
 * alone is thus an exact draw, while the 64 together form a Latin hypercube, whose mean varies less than that of
 * independent worlds. A whole word costs one random number.
 */
public final class LiveEdgeWorlds {
    public static final int PER_WORD = Long.SIZE;
    public static final long ALL = -1L;

    private static final int SHUFFLES = 32;
    private static final long[] SHUFFLE_PREFIXES = shufflePrefixes();

    private LiveEdgeWorlds() {}

    /** The first {@code count} worlds of a word, or all of it. */
    public static long first(long count) {
        return count >= PER_WORD ? ALL : (1L << count) - 1;
    }

    public static int wordsFor(long worlds) {
        return (int) ((worlds + PER_WORD - 1) / PER_WORD);
    }

    /** The worlds whose uniform draw lies below {@code probability}. For the same bits, the sets are nested. */
    static long below(double probability, long randomBits) {
        int count = Math.min(PER_WORD, (int) (probability * PER_WORD + RandomStream.fraction(randomBits)));
        int shuffle = (int) (randomBits >>> 6) & (SHUFFLES - 1);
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
