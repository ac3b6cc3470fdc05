package org.temporalinfluence.solver.cpsir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.wake.LoneSeedTracer;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.diffusion.wake.Waking.Rule;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainWaking;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.RrSetStream;

class WakeEstimatorsTest {
    private static final Map<String, Contacts> KNOWN = Map.of(
            "B", Contacts.ofTriples(0, 1, 0, 0, 1, 1, 1, 2, 2, 0, 2, 2, 1, 2, 3, 2, 3, 4, 1, 3, 5, 2, 3, 6),
            "C", Contacts.ofTriples(0, 1, 0, 0, 2, 1, 1, 2, 1, 2, 1, 3, 1, 3, 4, 2, 1, 4, 1, 3, 5, 3, 4, 6, 1, 4, 7),
            "D", Contacts.ofTriples(0, 1, 1, 1, 2, 3, 1, 3, 3));

    @ParameterizedTest
    @CsvSource({
        "B, 1, 0.8, 0.5, 3, 0, 2.585005, 2.523535",
        "B, 1, 0.8, 0.5, 100, 0.2, 2.200293, 2.200293",
        "C, 1, 0.9, 1, 3, 0, 3.523149, 2.802211",
        "C, 1, 0.9, 1, 3, 0.3, 2.369320, 2.306808",
        "D, 1, 1, 1000, 2, 0, 4, 4",
        "D, 2, 1, 1000, 2, 0, 4, 2"
    })
    void knownValuesComeOut(
            String contacts,
            int seedCount,
            double probability,
            double reinforcement,
            int window,
            double dormancy,
            double refresh,
            double original) {
        List<Integer> seeds = IntStream.range(0, seedCount).boxed().toList();
        for (Rule rule : Rule.values()) {
            TinyWaking tiny = new TinyWaking(
                    KNOWN.get(contacts),
                    new Waking(new Probability.Constant(probability), reinforcement, 0, window, dormancy, rule));
            double known = rule == Rule.REFRESH ? refresh : original;

            assertThat(tiny.exact(seeds).spread()).isCloseTo(known, within(1e-6));
            assertThat(Estimate.of(new PlainWaking(tiny.contacts(), tiny.waking()).runsOf(seeds, 0), 30_000)
                            .mean())
                    .isCloseTo(known, within(0.03));
            assertThat(tiny.evaluate(seeds).totalSpread()).isCloseTo(known, within(0.03));
        }
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void everyFigureAgreesWithEnumeration(Rule rule) {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            TinyWaking tiny = TinyWaking.random(random, rule);
            TemporalGraph graph = tiny.contacts().graph();
            List<Integer> seeds = RandomCases.nodes(random, TinyWaking.NODES, 2);
            PlainWaking.Tally exact = tiny.exact(seeds);

            CpsirResult result = tiny.evaluate(seeds);
            double[] lone = tiny.precisely((solver, execution) -> solver.loneSpreads(graph, execution));
            double[] reached = new double[TinyWaking.NODES];
            tiny.precisely((solver, execution) -> solver.reach(graph, RandomCases.toArray(seeds), execution))
                    .forEach(row -> reached[row.node()] = row.probability());

            assertThat(result.totalSpread()).as("%s", tiny).isCloseTo(exact.spread(), within(0.025));
            assertThat(result.seeds().get(0).score())
                    .isCloseTo(tiny.exact(seeds.subList(0, 1)).spread(), within(0.025));
            assertThat(unboxed(result.spreadBySnapshot())).containsExactly(exact.everWoken, within(0.025));
            assertThat(unboxed(result.activeBySnapshot())).containsExactly(exact.ableToSend, within(0.025));
            assertThat(reached).containsExactly(exact.reached, within(0.015));
            assertThat(lone)
                    .as("%s", tiny)
                    .containsExactly(
                            IntStream.range(0, TinyWaking.NODES)
                                    .mapToDouble(
                                            node -> tiny.exact(List.of(node)).spread())
                                    .toArray(),
                            within(0.025));
        }
    }

    /** Long lists cross the blocks in which sends and dormancy are drawn. */
    @ParameterizedTest
    @CsvSource({"REFRESH, 0", "REFRESH, 0.07", "ORIGINAL, 0", "ORIGINAL, 0.07"})
    void longHistoriesAgreeWithThePlainSimulator(Rule rule, double dormancy) {
        Contacts contacts = Contacts.random(new Random(2), 25, 150, 40);
        Waking waking = new Waking(new Probability.Constant(0.2), 0.6, 0.01, 12, dormancy, rule);
        int[] seeds = {3, 7};
        Estimate plain = Estimate.of(new PlainWaking(contacts, waking).runsOf(List.of(3, 7), 0), 12_000);

        assertThat(new TinyWaking(contacts, waking).evaluate(List.of(3, 7)).totalSpread())
                .isCloseTo(plain.mean(), within(5 * plain.standardError()));
        if (rule == Rule.REFRESH) {
            double sampled = Jobs.run(2, execution -> {
                RrSetDistribution space =
                        WakeModel.of(contacts.graph(), waking, execution).rrSets(execution);
                return space.spreadAtLeast(
                        seeds, new RrSetStream(space, seeds, 0, execution).countCovered(100_000) / 1e5);
            });
            assertThat(sampled).isCloseTo(plain.mean(), within(5 * plain.standardError()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void tracingManyOriginsAtOnceEqualsRunningEachAlone(double dormancy) {
        TemporalGraph graph = Contacts.random(new Random(5), 100, 300, 150).graph();
        WakeModel network = Jobs.run(
                1,
                execution -> WakeModel.of(
                        graph,
                        new Waking(new Probability.Constant(0.5), 0.6, 0, 12, dormancy, Rule.REFRESH),
                        execution));
        int[] origins = IntStream.range(10, 100).toArray();
        LoneSeedTracer tracer = new LoneSeedTracer(network, origins);
        Cascade alone = Jobs.run(1, network::cascades).get();
        for (long world = 0; world < 5; world++) {
            int[] traced = new int[origins.length];
            tracer.trace(world, (row, node) -> BitSet.valueOf(row).stream().forEach(position -> traced[position]++));
            for (int position = 0; position < origins.length; position++) {
                alone.reset(world);
                alone.add(origins[position]);
                assertThat(traced[position]).isEqualTo(alone.reached().size());
            }
        }
    }

    @Test
    void samplesThatEndAtSeedsGiveTheExactGains() {
        Random random = new Random(6);
        for (int i = 0; i < 60; i++) {
            TinyWaking tiny = TinyWaking.random(random, Rule.REFRESH);
            List<Integer> nodes = RandomCases.nodes(random, TinyWaking.NODES, 2);
            int[] given = {nodes.get(0)};
            double[] sampled = Jobs.run(2, execution -> {
                RrSetDistribution space = WakeModel.of(tiny.contacts().graph(), tiny.waking(), execution)
                        .rrSets(execution);
                RrSetCollection samples = new RrSetCollection(space, given, 0, execution);
                samples.growTo(50_000);
                RrSetCoverage greedy = samples.newCoverage();
                return new double[] {greedy.value(), greedy.value() + greedy.gain(nodes.get(1))};
            });

            assertThat(sampled)
                    .as("%s", tiny)
                    .containsExactly(
                            new double[] {
                                tiny.exact(nodes.subList(0, 1)).spread(),
                                tiny.exact(nodes).spread()
                            },
                            within(0.025));
        }
    }

    @Test
    void underRefreshSpreadIsMonotoneAndSubmodular() {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            TinyWaking tiny = TinyWaking.random(random, Rule.REFRESH);
            List<Integer> nodes = RandomCases.nodes(random, TinyWaking.NODES, 3);
            ToDoubleFunction<List<Integer>> gainOfLast =
                    seeds -> tiny.exact(RandomCases.with(seeds, nodes.get(2))).spread()
                            - tiny.exact(seeds).spread();

            assertThat(gainOfLast.applyAsDouble(nodes.subList(0, 2)))
                    .isBetween(-1e-9, gainOfLast.applyAsDouble(nodes.subList(0, 1)) + 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void aPathAgainstTimeOrWithinOneSnapshotCarriesNothing(Rule rule) {
        Waking sure = new Waking(new Probability.Constant(1), 1000, 0, 9, 0, rule);
        IntToDoubleFunction withSecondHopIn =
                snapshot -> new TinyWaking(Contacts.ofTriples(0, 1, 1, 1, 2, snapshot), sure)
                        .evaluate(List.of(0))
                        .totalSpread();

        assertThat(IntStream.range(0, 3).mapToDouble(withSecondHopIn)).containsExactly(2.0, 2.0, 3.0);
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
