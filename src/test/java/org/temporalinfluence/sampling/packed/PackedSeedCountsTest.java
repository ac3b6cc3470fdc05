package org.temporalinfluence.sampling.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SubmodularFunction;

class PackedSeedCountsTest {
    private static final int ROWS = 24;
    private static final int BLOCKS = 3;

    @Property(seed = "1")
    void countsFollowAnySequenceOfChanges(@ForAll long seed) {
        Random random = new Random(seed);
        PackedRows rows = randomRows(random);
        PackedSeedCounts coverage = new PackedSeedCounts(rows);
        Set<Integer> seeds = new HashSet<>();
        for (int step = 0; step < 200; step++) {
            int row = random.nextInt(ROWS);
            long before = union(rows, seeds);
            if (seeds.add(row)) {
                long gain = union(rows, seeds) - before;
                assertThat(coverage.gain(row)).isEqualTo(gain);
                assertThat(coverage.add(row)).isEqualTo(gain);
            } else {
                seeds.remove(row);
                long loss = before - union(rows, seeds);
                assertThat(coverage.toggleHidden(row)).isEqualTo(loss);
                assertThat(coverage.gain(row)).isEqualTo(loss);
                assertThat(coverage.toggleHidden(row)).isEqualTo(loss);
                assertThat(coverage.loss(row)).isEqualTo(loss);
                assertThat(coverage.remove(row)).isEqualTo(loss);
            }
        }
    }

    @Property(seed = "2")
    void lazyGreedyPicksWhatPlainGreedyPicksAndBoundsEveryPair(@ForAll long seed) {
        PackedRows rows = randomRows(new Random(seed));
        PackedSeedCounts coverage = new PackedSeedCounts(rows);
        LazyGreedy greedy = new LazyGreedy(
                IntStream.range(0, ROWS).toArray(),
                new SubmodularFunction() {
                    @Override
                    public double gain(int node) {
                        return (double) coverage.gain(node);
                    }

                    @Override
                    public void add(int node) {
                        coverage.add(node);
                    }
                },
                Objective.ofSeeds(4));
        double bound = greedy.mostThatCanBeAdded(2, 0);
        for (int pair = 0; pair < ROWS * ROWS; pair++) {
            assertThat((double) union(rows, List.of(pair / ROWS, pair % ROWS))).isLessThanOrEqualTo(bound);
        }

        List<Integer> picked = new ArrayList<>();
        for (int pick : greedy.pick(4, 0)) {
            long best = IntStream.range(0, ROWS)
                    .mapToLong(row -> union(rows, plus(picked, row)))
                    .max()
                    .orElseThrow();
            picked.add(pick);
            assertThat(union(rows, picked)).isEqualTo(best);
        }
        assertThat(picked).hasSize(4);
    }

    private static List<Integer> plus(List<Integer> rows, int row) {
        List<Integer> more = new ArrayList<>(rows);
        more.add(row);
        return more;
    }

    private static PackedRows randomRows(Random random) {
        return new PackedRows(
                IntStream.rangeClosed(0, ROWS).map(row -> row * BLOCKS).toArray(),
                IntStream.range(0, ROWS * BLOCKS).map(entry -> entry % BLOCKS).toArray(),
                random.longs(ROWS * BLOCKS)
                        .map(bits -> bits & random.nextLong())
                        .toArray(),
                BLOCKS);
    }

    private static long union(PackedRows rows, Iterable<Integer> seeds) {
        long[] words = new long[BLOCKS];
        for (int row : seeds) {
            for (int block = 0; block < BLOCKS; block++) {
                words[block] |= rows.worlds()[row * BLOCKS + block];
            }
        }
        return BitSet.valueOf(words).cardinality();
    }
}
