package org.temporalinfluence.solver.measuring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.HeavyTails;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Outcome;

class BackwardSpreadsTest {
    @Test
    void scoresMatchEnumerationAndSumToTheSpread() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            Contacts contacts = Contacts.random(random, 6, 1, 11);
            Diffusion diffusion = RandomCases.diffusion(random, 11);
            List<Integer> seeds = RandomCases.nodes(random, 6, 3);
            Enumeration exact = new Enumeration(contacts.union(diffusion));
            ScoredSeeds found = measure(contacts, diffusion, seeds, i, 1);

            assertThat(found.standardError()).isLessThanOrEqualTo(0.003 * found.total());
            assertThat(found.seeds().stream().mapToDouble(Outcome.Seed::score).sum())
                    .isCloseTo(found.total(), within(1e-9));
            for (int rank = 0; rank < seeds.size(); rank++) {
                double gain = exact.spread(seeds.subList(0, rank + 1)) - exact.spread(seeds.subList(0, rank));
                assertThat(found.seeds().get(rank).score()).isCloseTo(gain, within(0.06));
            }
            assertThat(measure(contacts, diffusion, seeds, i, 3)).isEqualTo(found);
        }
    }

    @Test
    void theErrorHoldsForHeavyTailsWithoutBeingFarTooWide() {
        double[] deviations = IntStream.range(0, 500)
                .parallel()
                .mapToDouble(number -> {
                    Random random = new Random(RandomStream.derive(2, number));
                    HeavyTails tails = new HeavyTails(random, RandomCases.oneOf(random, List.of(Model.values())), 1);
                    List<Integer> seeds = RandomCases.nodes(random, HeavyTails.CORE, 3);
                    ScoredSeeds found = measure(tails.contacts, tails.diffusion, seeds, number, 1);
                    return Math.abs(found.total() - tails.spread(0, seeds)) / found.standardError();
                })
                .toArray();

        assertThat(Arrays.stream(deviations).max().orElseThrow()).isBetween(1.5, 4.0);
    }

    private static ScoredSeeds measure(
            Contacts contacts, Diffusion diffusion, List<Integer> seeds, long randomSeed, int threads) {
        return Jobs.run(
                threads,
                execution -> new BackwardSpreads(
                                PlainModel.of(contacts.graph(), diffusion, 0, execution)
                                        .rrSets(execution),
                                RandomCases.toArray(seeds),
                                randomSeed,
                                execution)
                        .finish());
    }
}
