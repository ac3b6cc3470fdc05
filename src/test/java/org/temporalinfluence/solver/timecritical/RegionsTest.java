package org.temporalinfluence.solver.timecritical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.delay.DelayedModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.DelayedEnumeration;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.timecritical.TimeCriticalSettings.Algorithm;

/** The local algorithms, where their regions are the whole truth. */
class RegionsTest {
    private static final int NODES = TinyCase.NODES;

    /** Each node but the first has arcs to so many of those before it. */
    private static TinyCase acyclic(Random random, Model model, Delay.Event event, int arcsOut) {
        List<Contacts.Row> rows = new ArrayList<>();
        for (int node = 1; node < NODES; node++) {
            for (int i = 0; i < arcsOut; i++) {
                rows.add(new Contacts.Row(
                        node, random.nextInt(node), random.nextInt(2), Math.min(1, 1.2 * random.nextDouble())));
            }
        }
        Probability probability =
                model == Model.IC ? new Probability.FromProperty(Contacts.PROPERTY) : new Probability.WeightedCascade();
        return TinyCase.on(
                new Contacts(NODES, 2, rows), new Diffusion(model, probability, RepeatedContacts.ONCE), event, random);
    }

    @Property(seed = "1", tries = 80)
    void theTreeRecursionIsExact(@ForAll long seed) {
        Random random = new Random(seed);
        assertExactOnAllArcs(acyclic(random, Model.IC, Delay.Event.MEETING, 1), Algorithm.MIA_M, random);
    }

    @Property(seed = "2", tries = 80)
    void theAcyclicRecursionIsExact(@ForAll long seed, @ForAll Delay.Event event) {
        Random random = new Random(seed);
        assertExactOnAllArcs(acyclic(random, Model.LT, event, 2), Algorithm.LDAG_M, random);
    }

    @Property(seed = "3", tries = 60)
    void onTreesEachPickHasTheLargestGain(@ForAll long seed, @ForAll Model model) {
        Random random = new Random(seed);
        TinyCase tiny = acyclic(random, model, model == Model.IC ? Delay.Event.MEETING : Delay.Event.LOGIN, 1);
        DelayedEnumeration exact = tiny.exact();
        List<Integer> seeds = nodesOf(tiny.solve(
                model == Model.IC ? Algorithm.MIA_M : Algorithm.LDAG_M,
                new Accuracy(0.01, null, null, 1, 0),
                Selection.of(4).requiring(2)));

        assertGreedyAfterTheFirst(seeds, exact::spread);
    }

    @Property(seed = "4", tries = 60)
    void onTreesMiaIsGreedyForTheCascadeWithoutDelays(@ForAll long seed, @ForAll Delay.Event event) {
        TinyCase tiny = acyclic(new Random(seed), Model.IC, event, 1);
        Enumeration timeless = new Enumeration(tiny.contacts().union(tiny.diffusion()));
        List<Integer> seeds = nodesOf(tiny.solve(
                Algorithm.MIA,
                new Accuracy(0.01, null, null, 1, 0),
                Selection.of(4).requiring(2)));

        assertGreedyAfterTheFirst(seeds, timeless::spread);
    }

    /** With m = 0.5 and a deadline of 4, the conversion leaves 1 − 0.5² of each probability. */
    @Example
    void miaCSolvesThePlainCascadeOnConvertedProbabilities() {
        Contacts tree = Contacts.ofArcs(4, 1, 0, 2, 0, 3, 1);
        TimeCriticalSettings settings = new TimeCriticalSettings(
                new Diffusion(Model.IC, new Probability.Constant(0.8), RepeatedContacts.ONCE),
                new Delay(Delay.Event.MEETING, new Delay.Constant(0.5)),
                4,
                Algorithm.MIA_C,
                0.01,
                Accuracy.DEFAULT);
        Jobs.run(1, job -> {
            LocalModel model = model(tree.graph(), settings, job);
            RegionGains region = new RegionGains(model, job);
            region.solve(0, new RegionFinder(model).around(0), node -> node == 2);
            assertThat(region.chanceOfRoot()).isCloseTo(0.6, within(1e-12));
            assertThat(region.node(3)).isEqualTo(3);
            return assertThat(region.gain(3)).isCloseTo(0.4 * 0.6 * 0.6, within(1e-12));
        });
    }

    /** On the chain 4→3→2→1→0 at p = 0.5 and m = 1, where each arc has the augmented length 1. */
    @Property
    void regionsEndAtTheThresholdAndAtTheDeadline(@ForAll Model model) {
        TemporalGraph chain = Contacts.ofArcs(5, 4, 3, 3, 2, 2, 1, 1, 0).graph();
        BiFunction<Double, Integer, Integer> arcs = (threshold, deadline) -> Jobs.run(1, job -> {
            TimeCriticalSettings settings = new TimeCriticalSettings(
                    new Diffusion(model, new Probability.Constant(0.5), RepeatedContacts.ONCE),
                    new Delay(Delay.Event.MEETING, new Delay.Constant(1)),
                    deadline,
                    model == Model.IC ? Algorithm.MIA_M : Algorithm.LDAG_M,
                    threshold,
                    Accuracy.DEFAULT);
            return new RegionFinder(model(chain, settings, job)).around(0).length;
        });

        assertThat(List.of(arcs.apply(0.01, 9), arcs.apply(0.125, 9), arcs.apply(0.01, 2)))
                .containsExactly(4, 3, 2);
    }

    private static void assertGreedyAfterTheFirst(List<Integer> seeds, ToDoubleFunction<List<Integer>> spread) {
        assertThat(seeds).startsWith(2);
        for (int rank = 1; rank < seeds.size(); rank++) {
            for (int other = 0; other < NODES; other++) {
                assertThat(spread.applyAsDouble(seeds.subList(0, rank + 1)))
                        .isGreaterThan(spread.applyAsDouble(RandomCases.with(seeds.subList(0, rank), other)) - 1e-6);
            }
        }
    }

    private static void assertExactOnAllArcs(TinyCase tiny, Algorithm algorithm, Random random) {
        List<Integer> seeds = RandomCases.nodes(random, NODES, random.nextInt(3));
        DelayedEnumeration exact = tiny.exact();
        double before = exact.chances(seeds)[tiny.deadline()][0];
        try (Execution job = new Execution(1, null, Monitor.NONE)) {
            LocalModel model = model(tiny.graph(), tiny.settings(algorithm, Accuracy.DEFAULT), job);
            RegionGains region = new RegionGains(model, job);

            assertThat(region.solve(
                            0, IntStream.range(0, model.network.arcCount()).toArray(), seeds::contains))
                    .isEqualTo(NODES);
            assertThat(region.chanceOfRoot()).isCloseTo(before, within(1e-9));
            for (int index = 0; index < NODES; index++) {
                double after = exact.chances(RandomCases.with(seeds, region.node(index)))[tiny.deadline()][0];
                assertThat(region.gain(index)).isCloseTo(after - before, within(1e-9));
            }
        }
    }

    private static LocalModel model(TemporalGraph graph, TimeCriticalSettings settings, Execution job) {
        return new LocalModel(
                DelayedModel.of(graph, settings.diffusion(), settings.delay(), settings.deadline(), 0, job), settings);
    }
}
