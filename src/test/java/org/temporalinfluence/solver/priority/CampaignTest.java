package org.temporalinfluence.solver.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.temporalinfluence.reference.RandomCases.toArray;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.sampling.ResidualRrSets;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.priority.PrioritySettings.Algorithm;

class CampaignTest {
    private static final Accuracy QUICK = new Accuracy(0.03, 1e-3, null, null, 0);

    @Test
    void reusedSamplesAndTheNextPickAgreeWithExactConditionalGains() {
        Random random = new Random(1);
        for (int i = 0; i < 80; i++) {
            TinyGroup tiny = TinyGroup.random(random);
            PlainSimulator.World world = new PlainSimulator(tiny.contacts().union(tiny.diffusion()), i).newWorld();
            Jobs.run(1, execution -> {
                PlainModel model = PlainModel.of(tiny.contacts().graph(), tiny.diffusion(), 0, execution);

                ResidualRrSets samples = new ResidualRrSets(model.residualRrSets(execution), 60_000, 7, execution);
                List<Integer> seeds = new ArrayList<>();
                List<Integer> active = new ArrayList<>();
                for (int seed : RandomCases.nodes(random, TinyGroup.NODES, 2)) {
                    if (!active.contains(seed)) {
                        List<Integer> news = world.seed(List.of(seed));
                        seeds.add(seed);
                        active.addAll(news);
                        samples.activate(new IntArrayList(news));
                    }
                }
                int[] inactive = IntStream.range(0, TinyGroup.NODES)
                        .filter(node -> !active.contains(node))
                        .toArray();
                IntToDoubleFunction exact = node -> tiny.exact().gainAfter(seeds, active, node);
                for (int node : inactive) {
                    assertThat(samples.gain(node)).isCloseTo(exact.applyAsDouble(node), within(0.05));
                }
                Optional<NextSeed> next = tiny.solver(Algorithm.BALANCED, QUICK)
                        .next(tiny.contacts().graph(), Selection.of(7), toArray(seeds), toArray(active), execution);
                assertThat(next.isPresent()).isEqualTo(inactive.length > 0);
                next.ifPresent(pick -> {
                    assertThat(pick.reason()).isEqualTo(NextSeed.Reason.SPREAD);
                    assertThat(pick.expectedGain())
                            .isCloseTo(exact.applyAsDouble(pick.node()), within(0.05))
                            .isGreaterThan(0.9
                                    * Arrays.stream(inactive)
                                            .mapToDouble(exact)
                                            .max()
                                            .orElseThrow());
                });
                return seeds;
            });
        }
    }

    /** Node 0 has failed on node 2 with half its weight, so the other half is sure to succeed. */
    @Test
    void underLinearThresholdAFailedTryStillCounts() {
        TemporalGraph graph = Contacts.ofArcs(3, 0, 2, 1, 2).graph();
        Function<Model, Double> gain = model -> Jobs.run(
                1,
                execution -> new PrioritySolver(
                                new PrioritySettings(
                                        new Diffusion(model, new Probability.WeightedCascade(), RepeatedContacts.ONCE),
                                        Algorithm.BALANCED,
                                        0,
                                        QUICK),
                                PriorityGroup.atLeast(0, 2))
                        .next(graph, Selection.of(2), new int[] {0}, new int[0], execution)
                        .orElseThrow()
                        .expectedGain());

        assertThat(gain.apply(Model.LT)).isEqualTo(2);
        assertThat(gain.apply(Model.IC)).isCloseTo(1.5, within(0.02));
    }

    @Test
    void aBudgetOfTheThresholdMeetsItInEveryWorldOnAnyThreads() {
        Random random = new Random(2);
        for (int i = 0; i < 40; i++) {
            TinyGroup tiny = TinyGroup.random(random);
            IntFunction<CampaignResult> on = threads -> Jobs.run(
                    threads,
                    execution -> tiny.solver(Algorithm.BALANCED, new Accuracy(0.1, null, null, null, 0))
                            .simulate(tiny.contacts().graph(), Selection.of(tiny.threshold()), 30, execution));
            CampaignResult result = on.apply(2);
            assertThat(result.minPrioritySpread()).isGreaterThanOrEqualTo(tiny.threshold());
            assertThat(result).isEqualTo(on.apply(1));
        }
    }

    /** With one seed nothing adapts, so the mean is a known spread, and so is the optimum. */
    @Test
    void simulatedWorldsFollowTheModel() {
        TemporalGraph diamond = Contacts.ofArcs(4, 0, 1, 0, 2, 1, 3, 2, 3).graph();
        Function<Model, CampaignResult> under = model -> Jobs.run(
                2,
                execution -> new PrioritySolver(
                                new PrioritySettings(
                                        new Diffusion(model, new Probability.Constant(0.5), RepeatedContacts.ONCE),
                                        Algorithm.BALANCED,
                                        0,
                                        new Accuracy(0.01, 0.01, 400, null, 0)),
                                PriorityGroup.atLeast(0, 3))
                        .simulate(diamond, Selection.of(1), 8000, execution));

        CampaignResult cascade = under.apply(Model.IC);
        CampaignResult threshold = under.apply(Model.LT);

        assertThat(cascade.totalSpread()).isCloseTo(2.4375, within(0.04));
        assertThat(cascade.prioritySpread()).isCloseTo(0.4375, within(0.02));
        assertThat(cascade.standardError()).isBetween(0.01, 0.015);
        assertThat(cascade.approximation()).isBetween(0.7, 1.0);
        assertThat(threshold.totalSpread()).isCloseTo(2.5, within(0.04));
        assertThat(threshold.approximation()).isNull();
    }
}
