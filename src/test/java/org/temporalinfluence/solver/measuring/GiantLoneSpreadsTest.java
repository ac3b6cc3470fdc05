package org.temporalinfluence.solver.measuring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;

class GiantLoneSpreadsTest {
    private static final int SIMULATIONS = 4096;
    private static final Contacts LARGER =
            Contacts.ofArcs(150, new Random(1).ints(2400, 0, 150).toArray());

    @Test
    void spreadsMatchEnumerationWithinTheirStatedError() {
        Random random = new Random(2);
        for (int run = 0; run < 40; run++) {
            Contacts contacts = Contacts.random(random, 6, 1, 11);
            Diffusion diffusion = RandomCases.diffusion(random, 11);
            Enumeration exact = new Enumeration(contacts.union(diffusion));

            double[] spreads = run(contacts, diffusion, 1, GiantLoneSpreads::spreads);

            for (int node = 0; node < 6; node++) {
                double spread = exact.spread(List.of(node));
                assertThat(spreads[node]).isCloseTo(spread, within(4 * Math.sqrt(spread / SIMULATIONS)));
            }
        }
    }

    @Test
    void spreadsInAGiantCascadeMatchThePlainSimulatorOnAnyThreads() {
        PlainSimulator plain = new PlainSimulator(LARGER.union(constant(0.4)), 3);

        double[] spreads = run(LARGER, constant(0.4), 1, GiantLoneSpreads::spreads);

        for (int node = 0; node < 5; node++) {
            Estimate expected = plain.spread(List.of(node), 2000);
            double error = expected.standardError() + Math.sqrt(expected.mean() / SIMULATIONS);
            assertThat(spreads[node]).isCloseTo(expected.mean(), within(4 * error));
        }
        assertThat(run(LARGER, constant(0.4), 3, GiantLoneSpreads::spreads)).isEqualTo(spreads);
    }

    @Test
    void itPaysOnlyWhereThereIsAGiantCascade() {
        assertThat(run(LARGER, constant(0.4), 1, GiantLoneSpreads::pays)).isTrue();
        assertThat(run(LARGER, constant(0.05), 1, GiantLoneSpreads::pays)).isFalse();
    }

    private static Diffusion constant(double probability) {
        return new Diffusion(Model.IC, new Probability.Constant(probability), RepeatedContacts.ONCE);
    }

    private static <T> T run(Contacts contacts, Diffusion diffusion, int threads, Function<GiantLoneSpreads, T> ask) {
        return Jobs.run(threads, execution -> {
            Network network =
                    PlainModel.of(contacts.graph(), diffusion, 0, execution).network();
            Accuracy accuracy = new Accuracy(0.01, null, null, SIMULATIONS, 0);
            return ask.apply(new GiantLoneSpreads(
                    network,
                    NodeWeights.ONES,
                    new NodeFigures(network.nodeCount(), network.arcCount(), accuracy, execution)));
        });
    }
}
