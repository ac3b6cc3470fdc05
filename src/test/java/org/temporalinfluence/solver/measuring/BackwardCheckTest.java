package org.temporalinfluence.solver.measuring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.solver.Accuracy;

/** The seed wins a hub with some chance, and the hub a crowd. Every forward world has happened to win the hub. */
class BackwardCheckTest {
    private static final int CROWD = 200;
    private static final int[] SEEDS = {0};
    private static final double MUCH_WORK = 1e6;

    private record Checked(boolean isVouchedFor, double standardError) {}

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.9995, 0.998})
    void theErrorThatItVouchesForCoversWhatTheSimulationsMissed(double chance) {
        for (int randomSeed = 0; randomSeed < 20; randomSeed++) {
            Checked checked = check(chance, MUCH_WORK, randomSeed);

            assertThat(checked.isVouchedFor()).isTrue();
            assertThat(checked.standardError()).isBetween((1 - chance) * (CROWD + 1) / 4, 0.003 * (CROWD + 2));
        }
    }

    @Test
    void itDoesNotVouchForSimulationsThatWereFarOff() {
        Checked checked = check(0.98, MUCH_WORK, 0);

        assertThat(checked.isVouchedFor()).isFalse();
        assertThat(checked.standardError()).isGreaterThan(0.003 * (CROWD + 2));
    }

    @Test
    void itLeavesCheapSimulationsToGoOn() {
        assertThat(check(0.9995, 1, 0).isVouchedFor()).isFalse();
    }

    private static Checked check(double chance, double workPerWord, long randomSeed) {
        // These are out of the reach of the seed, so that many sets are not covered.
        int others = 400;
        List<Contacts.Row> rows = new ArrayList<>(List.of(new Contacts.Row(0, 1, 0, chance)));
        IntStream.range(0, CROWD).forEach(leaf -> rows.add(new Contacts.Row(1, 2 + leaf, 0, 1)));
        IntStream.range(0, others)
                .forEach(node -> rows.add(new Contacts.Row(2 + CROWD + others, 2 + CROWD + node, 0, 0.5)));
        Contacts contacts = new Contacts(3 + CROWD + others, 1, rows);
        Diffusion diffusion =
                new Diffusion(Model.IC, new Probability.FromProperty(Contacts.PROPERTY), RepeatedContacts.ONCE);
        Accuracy accuracy = new Accuracy(0.01, null, null, null, randomSeed);
        return Jobs.run(1, execution -> {
            PlainModel model = PlainModel.of(contacts.graph(), diffusion, 0, execution);
            StoppingRule rule = new StoppingRule(accuracy, Integer.MAX_VALUE, 1);
            Leverage leverage = new Leverage(
                    mostNodes -> Reachable.unknownAmong(contacts.nodeCount()),
                    () -> model.rrSets(execution),
                    null,
                    NodeWeights.ONES,
                    0,
                    execution);
            SpreadEstimate estimate = new SpreadEstimate(leverage, NodeWeights.ONES);
            WordOutcome word = new WordOutcome();
            IntStream.range(0, Long.SIZE).forEach(world -> word.addWorld(CROWD + 2));
            word.addWork(workPerWord);
            IntStream.range(0, rule.firstWords()).forEach(number -> estimate.add(word));

            boolean isVouchedFor =
                    new BackwardCheck(() -> model.rrSets(execution), SEEDS, rule, execution).vouchesFor(estimate);
            return new Checked(isVouchedFor, estimate.standardError());
        });
    }
}
