package org.temporalinfluence.diffusion.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.WordSearch;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.RandomCases;

/** Each kind of search, on a network that is too large to enumerate. */
class LeaveOneOutSimulatorTest {
    private static final int NODES = 30;
    private static final int WORDS = 1000;
    private static final List<Integer> SEEDS = List.of(4, 17, 9);

    @ParameterizedTest
    @CsvSource({"LT, 1200, ForestSearch", "IC, 1200, WorldByWorldSearch", "LT, 90, BitParallelSearch"})
    void theSpreadAndEachLossMatchThePlainSimulator(Model model, int rows, String kindOfSearch) {
        Contacts contacts =
                Contacts.ofArcs(NODES, new Random(1).ints(2L * rows, 0, NODES).toArray());
        Diffusion diffusion = new Diffusion(model, new Probability.WeightedCascade(), RepeatedContacts.ONCE);
        Network network = Jobs.run(
                1,
                execution ->
                        PlainModel.of(contacts.graph(), diffusion, 0, execution).network());
        int[] seeds = RandomCases.toArray(SEEDS);
        PlainSimulator plain = new PlainSimulator(contacts.union(diffusion), 2);
        LeaveOneOutSimulator simulator = new LeaveOneOutSimulator(network, seeds, NodeWeights.ONES, 3, () -> {});

        double spread = IntStream.range(0, WORDS)
                        .mapToObj(word -> simulator.simulateWord())
                        .flatMapToLong(
                                word -> IntStream.range(0, WordOutcome.GROUPS).mapToLong(word::reachedIn))
                        .sum()
                / (64.0 * WORDS);

        assertThat(WordSearch.forwards(network, seeds, () -> {}).getClass())
                .hasToString("class " + WordSearch.class.getPackageName() + "." + kindOfSearch);
        assertClose(spread, plain.spread(SEEDS, 20_000));
        for (int i = 0; i < seeds.length; i++) {
            int dropped = seeds[i];
            List<Integer> others =
                    SEEDS.stream().filter(seed -> seed != dropped).toList();
            assertClose(spread - simulator.lossWithout(i), plain.spread(others, 20_000));
        }
    }

    private static void assertClose(double found, Estimate plain) {
        assertThat(found).isCloseTo(plain.mean(), within(5 * plain.standardError()));
    }
}
