package org.temporalinfluence.solver.timecritical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.delay.DelayedModel;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.DelayedEnumeration;
import org.temporalinfluence.reference.DelayedSimulator;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainDelay;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings.Algorithm;

/** Every way of measuring the four models, against enumeration. */
class DelayedEstimatorsTest {
    private static final Accuracy MANY_RUNS = new Accuracy(0.01, null, null, 20_000, 0);

    @Property(seed = "1", tries = 120)
    void forwardFiguresAreExactOnAverage(@ForAll long seed) {
        TinyCase tiny = TinyCase.of(seed);
        DelayedEnumeration exact = tiny.exact();
        List<Integer> seeds = RandomCases.nodes(new Random(seed), TinyCase.NODES, 3);
        TimeCriticalSolver solver = new TimeCriticalSolver(tiny.settings(Algorithm.RIS, MANY_RUNS));
        double[][] chances = exact.chances(seeds);

        TimeCriticalResult result = Jobs.run(2, job -> solver.evaluate(tiny.graph(), RandomCases.toArray(seeds), job));
        double[] reached = new double[TinyCase.NODES];
        Jobs.run(2, job -> solver.reach(tiny.graph(), RandomCases.toArray(seeds), job))
                .forEach(row -> reached[row.node()] = row.probability());

        assertThat(result.totalSpread()).isCloseTo(exact.spread(seeds), within(0.002 + 5 * result.standardError()));
        assertThat(result.spreadByStep()).hasSize(tiny.deadline() + 1).endsWith(result.totalSpread());
        for (int step = 0; step <= tiny.deadline(); step++) {
            assertThat(result.spreadByStep().get(step))
                    .isCloseTo(Arrays.stream(chances[step]).sum(), within(0.05));
        }
        for (int rank = 0; rank < seeds.size(); rank++) {
            double gain = exact.spread(seeds.subList(0, rank + 1)) - exact.spread(seeds.subList(0, rank));
            assertThat(result.seeds().get(rank).score()).isCloseTo(gain, within(0.05));
        }
        assertThat(reached).containsExactly(chances[tiny.deadline()], within(0.02));
    }

    @Property(seed = "2", tries = 120)
    void reverseSamplesAreExactOnAverage(@ForAll long seed) {
        TinyCase tiny = TinyCase.of(seed);
        DelayedEnumeration exact = tiny.exact();
        List<Integer> seeds = RandomCases.nodes(new Random(seed), TinyCase.NODES, 2);
        int[] array = RandomCases.toArray(seeds);
        int samples = 50_000;

        double sampled = Jobs.run(2, job -> {
            RrSetDistribution space = DelayedModel.of(
                            tiny.graph(), tiny.diffusion(), tiny.delay(), tiny.deadline(), 0, job)
                    .rrSets(job);
            return space.sampledMass() * new RrSetStream(space, array, seed, job).countCovered(samples) / samples
                    + Arrays.stream(array).mapToDouble(space::unsampledSelf).sum();
        });
        double[] lone = Jobs.run(
                2,
                job -> new TimeCriticalSolver(tiny.settings(Algorithm.RIS, MANY_RUNS)).loneSpreads(tiny.graph(), job));

        assertThat(sampled).isCloseTo(exact.spread(seeds), within(0.04));
        assertThat(lone)
                .containsExactly(
                        IntStream.range(0, TinyCase.NODES)
                                .mapToDouble(node -> exact.spread(List.of(node)))
                                .toArray(),
                        within(0.04));
    }

    @Property(seed = "3", tries = 60)
    void thePlainSimulatorAgreesWithEnumeration(@ForAll long seed) {
        TinyCase tiny = TinyCase.of(seed);
        List<Integer> seeds = RandomCases.nodes(new Random(seed), TinyCase.NODES, 2);
        DelayedSimulator simulator = new DelayedSimulator(
                tiny.contacts(), tiny.diffusion(), tiny.exact().delay());

        Estimate simulated = Estimate.of(() -> simulator.run(seeds, tiny.deadline()), 5000);

        assertThat(simulated.mean())
                .isCloseTo(tiny.exact().spread(seeds), within(0.003 + 5 * simulated.standardError()));
    }

    /** Long enough for the lists of tries to be searched, and for their products to underflow. */
    @Property(seed = "4", tries = 12)
    void largerNetworksAgreeWithThePlainSimulator(@ForAll long seed, @ForAll Delay.Event event, @ForAll Model model) {
        Random random = new Random(seed);
        List<Contacts.Row> rows =
                new ArrayList<>(Contacts.random(random, 60, 4, 150).rows());
        IntStream.range(1, 60).forEach(node -> rows.add(new Contacts.Row(0, node, 0, 1)));
        Contacts contacts = new Contacts(60, 4, rows);
        Diffusion diffusion = new Diffusion(
                model,
                model == Model.IC ? new Probability.FromProperty(Contacts.PROPERTY) : new Probability.WeightedCascade(),
                RepeatedContacts.ONCE);
        Delay delay = new Delay(event, new Delay.Constant(0.15));
        DelayedSimulator simulator = new DelayedSimulator(contacts, diffusion, PlainDelay.of(contacts, delay, null));
        Estimate simulated = Estimate.of(() -> simulator.run(List.of(0), 9), 3000);
        TimeCriticalSolver solver =
                new TimeCriticalSolver(new TimeCriticalSettings(diffusion, delay, 9, Algorithm.RIS, 1, MANY_RUNS));

        assertThat(List.of(
                        Jobs.run(2, job -> solver.evaluate(contacts.graph(), new int[] {0}, job))
                                .totalSpread(),
                        Jobs.run(2, job -> solver.loneSpreads(contacts.graph(), job))[0]))
                .allSatisfy(spread ->
                        assertThat(spread).isCloseTo(simulated.mean(), within(5 * simulated.standardError())));
    }
}
