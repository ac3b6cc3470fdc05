package org.temporalinfluence.solver.cpsir;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Some worlds of {@link TracedCascades}. A tracer gives a row for each node reached. Turned into columns, a gain reads
 * one contender's bits straight through.
 *
 * <p>The 64 rows of a word share one weight. So each value is rounded at random to a power of two, up or down, which
 * leaves its mean as it is.
 *
 * @param columns for each contender, a bit for each row that it reaches
 * @param weights for each word of a column, in units of the lightest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TracedBlock(long[][] columns, long[] weights) {
    /** Tuning: the lightest row weighs up to this share of the mean value. Lighter nodes are kept only by chance. */
    private static final double LIGHTEST_SHARE = 0.25;

    /** The spread that the lightest row stands for. */
    static double unitOf(NodeWeights values) {
        return values.areAllOne() ? 1 : Math.scalb(1.0, Math.getExponent(LIGHTEST_SHARE * values.mean()));
    }

    /** Gathers rows by their weights. */
    static final class Builder {
        private final int contenders;
        private final int width;
        private final NodeWeights values;
        private final double unit;
        private final RandomStream random;
        private final LongArrayList[] rowsByPower = new LongArrayList[Long.SIZE];

        Builder(int contenders, NodeWeights values, long key) {
            this.contenders = contenders;
            this.values = values;
            width = LiveEdgeWorlds.wordsFor(contenders);
            unit = unitOf(values);
            random = new RandomStream(key);
            Arrays.setAll(rowsByPower, power -> new LongArrayList());
        }

        void add(long[] row, int node) {
            int power = values.areAllOne() ? 0 : roundedPowerOf(values.of(node) / unit);
            if (power >= 0) {
                rowsByPower[power].addElements(rowsByPower[power].size(), row);
            }
        }

        /** With those that fill up words. */
        int rowCount() {
            return Long.SIZE
                    * Arrays.stream(rowsByPower).mapToInt(this::wordsOf).sum();
        }

        TracedBlock build() {
            long[] weights = new long[rowCount() / Long.SIZE];
            long[][] columns = new long[contenders][weights.length];
            for (int power = 0, firstWord = 0; power < rowsByPower.length; power++) {
                LongArrayList rows = rowsByPower[power];
                for (int row = 0; row < rows.size() / width; row++) {
                    for (int word = 0; word < width; word++) {
                        for (long left = rows.getLong(row * width + word); left != 0; left &= left - 1) {
                            columns[word * Long.SIZE + Long.numberOfTrailingZeros(left)][firstWord + row / Long.SIZE] |=
                                    1L << row;
                        }
                    }
                }
                Arrays.fill(weights, firstWord, firstWord + wordsOf(rows), 1L << power);
                firstWord += wordsOf(rows);
            }
            return new TracedBlock(columns, weights);
        }

        /** −1 stands for a weight of 0. */
        private int roundedPowerOf(double units) {
            int power = units < 1 ? -1 : Math.getExponent(units);
            double chanceOfMore = units < 1 ? units : Math.scalb(units, -power) - 1;
            return random.nextDouble() < chanceOfMore ? power + 1 : power;
        }

        private int wordsOf(LongArrayList rows) {
            return LiveEdgeWorlds.wordsFor(rows.size() / width);
        }
    }

    /** The weight of the contender's rows outside those {@code taken}. */
    long gain(int position, long[] taken) {
        long[] own = columns[position];
        long gain = 0;
        for (int word = 0; word < own.length; word++) {
            gain += weights[word] * Long.bitCount(own[word] & ~taken[word]);
        }
        return gain;
    }

    long weightOf(long[] rows) {
        return IntStream.range(0, rows.length)
                .mapToLong(word -> weights[word] * Long.bitCount(rows[word]))
                .sum();
    }
}
