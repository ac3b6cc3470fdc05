package org.temporalinfluence.solver.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.reference.PlainPersistence;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.search.SoftPersistence;

/** Every way of counting persistence, hard and soft, against the definition. */
class DurationRuleTest {
    @Example
    void aSnapshotCountsOnce() {
        boolean[] passes = DurationRule.pattern(10, snapshot -> "1101001100".charAt(snapshot) == '1');
        assertThat(new DurationRule(2, 2).persistence(passes)).isEqualTo(4);
        assertThat(new DurationRule(2, 3).persistence(passes)).isEqualTo(8);
    }

    @Property(seed = "1", tries = 300)
    void allCountersAgreeWithTheDefinition(@ForAll long seed) {
        Random random = new Random(seed);
        DurationRule rule = randomRule(random);
        boolean[] passes = DurationRule.pattern(1 + random.nextInt(20), snapshot -> random.nextInt(3) > 0);
        int expected = plain(passes, rule);
        double[] chances = new double[passes.length];
        Arrays.setAll(chances, snapshot -> passes[snapshot] ? 1 : 0);
        PassPattern pattern = new PassPattern(rule, passes);

        assertThat(rule.persistence(passes)).isEqualTo(expected);
        assertThat(SoftPersistence.of(rule, passes.length).value(chances)).isCloseTo(expected, within(1e-6));
        for (int change = 0; change < 3; change++) {
            int snapshot = random.nextInt(passes.length);
            passes[snapshot] = random.nextBoolean();
            pattern.suppose(snapshot, passes[snapshot]);
        }
        assertThat(pattern.persistenceThenUndo()).isEqualTo(plain(passes, rule));
        assertThat(pattern.persistence()).isEqualTo(expected);
    }

    @Property(seed = "2")
    void softRunsAreTheExpectationAndItsSlopes(@ForAll long seed) {
        Random random = new Random(seed);
        int length = 1 + random.nextInt(4);
        DurationRule rule = new DurationRule(length, length);
        double[] chances = random.doubles(8, 0.01, 1).toArray();
        double[] stakes = new double[chances.length];
        SoftPersistence soft = SoftPersistence.of(rule, chances.length);
        soft.stakes(chances, stakes);

        assertThat(soft.value(chances)).isCloseTo(expectation(chances, rule), within(1e-9));
        for (int snapshot = 0; snapshot < chances.length; snapshot++) {
            double[] fixed = chances.clone();
            fixed[snapshot] = 1;
            double passing = expectation(fixed, rule);
            fixed[snapshot] = 0;
            assertThat(stakes[snapshot]).isCloseTo(passing - expectation(fixed, rule), within(1e-6));
        }
    }

    @Property(seed = "3")
    void theLevelHeldIsTheHighestWithAnyPersistence(@ForAll long seed) {
        Random random = new Random(seed);
        DurationRule rule = randomRule(random);
        double[] values = random.doubles(12).toArray();
        double level = rule.highestLevelHeld(values);

        assertThat(plain(DurationRule.pattern(12, snapshot -> values[snapshot] >= level), rule))
                .isPositive();
        assertThat(plain(DurationRule.pattern(12, snapshot -> values[snapshot] > level), rule))
                .isZero();
    }

    @Example
    void theTimelineShowsTheShareThatCounts() {
        BitSet counts = new BitSet();
        counts.set(0);
        counts.set(2);
        assertThat(TimelineText.draw(counts, 3)).isEqualTo("█▁█");
        counts.set(0, 19);
        counts.set(20);
        assertThat(TimelineText.draw(counts, 1200)).hasSize(120).startsWith("█▇▂▁");
    }

    private static DurationRule randomRule(Random random) {
        int minDuration = 1 + random.nextInt(4);
        return new DurationRule(minDuration, minDuration + random.nextInt(4));
    }

    private static int plain(boolean[] passes, DurationRule rule) {
        return PlainPersistence.of(passes, rule.minDuration(), rule.window());
    }

    private static double expectation(double[] chances, DurationRule rule) {
        double sum = 0;
        for (int world = 0; world < 1 << chances.length; world++) {
            boolean[] passes = new boolean[chances.length];
            double probability = 1;
            for (int snapshot = 0; snapshot < chances.length; snapshot++) {
                passes[snapshot] = (world >> snapshot & 1) == 1;
                probability *= passes[snapshot] ? chances[snapshot] : 1 - chances[snapshot];
            }
            sum += probability * plain(passes, rule);
        }
        return sum;
    }
}
