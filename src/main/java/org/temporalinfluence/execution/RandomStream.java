package org.temporalinfluence.execution;

import org.temporalinfluence.Internal;

/**
 * A stream of random numbers, by SplitMix64 (Steele, Lea and Flood, 2014).
 *
 * <p>A stream is named by a <em>key</em>, and any of its words can be computed directly and serve as the key of
 * another. So keys form a tree: the call's random seed, then a {@link Purpose}, then numbers and {@link Branch}es down
 * to one world or one arc. No key depends on a thread, so results repeat at any concurrency.
 */
@Internal
public final class RandomStream {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /**
     * What a call draws random numbers for. Streams of different purposes are independent, which keeps the worlds that
     * measure seeds apart from those that chose them. The names go into the keys, so renaming one changes results.
     */
    @Internal
    public enum Purpose {
        PROBABILITIES,
        DELAYS,
        COMPRESSION,
        SIZING,
        CHOOSING,
        REFINING,
        CERTIFYING,
        SEARCHING,
        TRAINING,
        REPORTING,
        LEVERAGE,
        JUDGING,
        LEARNING;

        public long key(long randomSeed) {
            return derive(derive(0, randomSeed), name().hashCode());
        }

        /** The key of one of several streams with this purpose, such as one for each snapshot. */
        public long key(long randomSeed, long number) {
            return derive(key(randomSeed), number);
        }
    }

    /**
     * A stream that branches off another. It never meets the numbered streams that {@link #derive} gives for the same
     * key. The names go into the keys, so renaming one changes results.
     */
    @Internal
    public enum Branch {
        ROOTS,
        DELAYS,
        LOGINS,
        DORMANCY,
        THINNING,
        BACKWARDS,
        LONE_SPREADS,
        BESIDE_SEEDS,
        PILOT,
        SHORTLIST,
        CHECK,
        GROUP,
        HELD_OUT,
        EXPLORING,
        POLISHING,
        FIRST_WEIGHTS,
        EXAMPLE_ORDER,
        ACTIVITY;

        private final long index = Long.MIN_VALUE + name().hashCode();

        public long of(long key) {
            return derive(key, index);
        }
    }

    private long key;
    private long drawn;

    public RandomStream(long key) {
        this.key = key;
    }

    /** Becomes another stream, for loops in which a new object each time would cost too much. */
    public void restart(long newKey) {
        key = newKey;
        drawn = 0;
    }

    /** The {@code index}-th word of the stream {@code key}, which can serve as the key of another. */
    public static long derive(long key, long index) {
        long bits = key + (index + 1) * GOLDEN_RATIO;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /**
     * Another random word for the key and the index, in half the steps of {@link #derive}, for the innermost loops. It
     * is the generator wyrand of Wang Yi, which folds the two halves of a product.
     */
    public static long quickly(long key, long index) {
        long state = key + (index + 1) * 0xA0761D6478BD642FL;
        long other = state ^ 0xE7037ED1A0B428DBL;
        return Math.multiplyHigh(state, other) ^ (state * other);
    }

    /** A uniform number in [0, 1) from the upper 52 bits of a word. */
    public static double fraction(long bits) {
        return (bits >>> 12) * 0x1p-52;
    }

    public long nextLong() {
        return derive(key, drawn++);
    }

    public double nextDouble() {
        return fraction(nextLong());
    }

    /** Uniform from {@code lowest} up to 1. */
    public double nextDoubleFrom(double lowest) {
        return lowest + (1 - lowest) * nextDouble();
    }

    public int nextInt(int bound) {
        return (int) (nextDouble() * bound);
    }

    public int[] shuffled(int[] values) {
        int[] result = values.clone();
        for (int last = result.length - 1; last > 0; last--) {
            int other = nextInt(last + 1);
            int moved = result[other];
            result[other] = result[last];
            result[last] = moved;
        }
        return result;
    }
}
