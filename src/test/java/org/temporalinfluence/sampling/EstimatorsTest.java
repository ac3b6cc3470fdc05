package org.temporalinfluence.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.plain.BitParallelSimulator;
import org.temporalinfluence.diffusion.plain.LeaveOneOutSimulator;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.diffusion.plain.Sketch;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.PlainSnapshot;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.sampling.packed.PackedCoverage;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.SampleSize;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.Leverage;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.measuring.ReachChances;
import org.temporalinfluence.solver.measuring.SpreadEstimate;

/** Every estimator of spread, against exact enumeration and the plain simulator. */
class EstimatorsTest {
    private static final int NODES = 6;
    private static final int CONTACTS = 11;
    private static final int WORDS = 2000;
    private static final int WORLDS = 64 * WORDS;
    // Five standard errors of a count between 1 and NODES, whose deviation is at most half that range.
    private static final double TOLERANCE = 5 * (NODES - 1) / 2.0 / Math.sqrt(WORLDS);

    private Execution execution = new Execution(1, null, Monitor.NONE);

    @AfterTry
    void releaseMemory() {
        execution.close();
        execution = new Execution(1, null, Monitor.NONE);
    }

    @Example
    void chainAndDiamondHaveTheirKnownSpreads() {
        Contacts chain = Contacts.ofArcs(4, 0, 1, 1, 2, 2, 3);
        Contacts diamond = Contacts.ofArcs(4, 0, 1, 0, 2, 1, 3, 2, 3);
        assertKnownSpread(chain, Model.IC, 1.875);
        assertKnownSpread(diamond, Model.IC, 2.4375);
        assertKnownSpread(diamond, Model.LT, 2.5);
    }

    @Property(seed = "1")
    void forwardAndReverseEstimatesMatchEnumeration(@ForAll long seed) {
        Case tiny = randomCase(seed, NODES, CONTACTS);
        double exact = new Enumeration(tiny.plain).spread(tiny.seeds);

        assertThat(measure(tiny.network, tiny.local(), seed, WORDS).spread()).isCloseTo(exact, within(TOLERANCE));
        assertThat(sample(Contraction.none(tiny.network), tiny.local(), WORLDS, seed))
                .isCloseTo(exact, within(TOLERANCE));
        assertThat(new PlainSimulator(tiny.plain, seed)
                        .spread(tiny.seeds, WORLDS)
                        .mean())
                .isCloseTo(exact, within(TOLERANCE));
        assertThat(tiny.seeds.size() + tiny.network.reachableCeiling()).isGreaterThanOrEqualTo(exact - 1e-9);
    }

    @Property(seed = "9", tries = 30)
    void rootsThatShareABlockMatchEnumeration(@ForAll long seed) {
        Case tiny = randomCase(seed, NODES, CONTACTS);
        int worlds = 1 + Math.floorMod(seed, 32);
        int draws = 10_000 / worlds;
        double mean = IntStream.range(0, draws)
                .mapToDouble(draw ->
                        sample(Contraction.none(tiny.network), tiny.local(), worlds, RandomStream.derive(seed, draw)))
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(new Enumeration(tiny.plain).spread(tiny.seeds), within(0.1));
    }

    @Property(seed = "9", tries = 20)
    void keptDrawsChangeNoCount(@ForAll long seed) {
        Case larger = randomCase(seed, 40, 400);
        Sketch plain = new Sketch(larger.network, BitParallelSearch.forwards(larger.network), LiveEdgeWorlds.ALL, seed);
        long[] gains = Arrays.stream(larger.local()).mapToLong(plain::add).toArray();

        for (boolean keepsDraws : List.of(true, false)) {
            BitParallelSimulator simulator =
                    new BitParallelSimulator(larger.network, NodeWeights.ONES, keepsDraws, () -> {});
            simulator.gains(larger.local(), LiveEdgeWorlds.PER_WORD, ~seed);

            assertThat(simulator.gains(larger.local(), LiveEdgeWorlds.PER_WORD, seed))
                    .isEqualTo(gains);
            assertThat(IntStream.range(0, WordOutcome.GROUPS)
                            .mapToLong(simulator.lastWord()::reachedIn)
                            .sum())
                    .isEqualTo(Arrays.stream(gains).sum());
        }
    }

    @Property(seed = "7")
    void singleWorldSamplesMatchEnumeration(@ForAll long seed) {
        Case tiny = randomCase(seed, NODES, CONTACTS);
        assertThat(sampleSingly(tiny, seed))
                .isCloseTo(new Enumeration(tiny.plain).spread(tiny.seeds), within(TOLERANCE));
    }

    @Property(seed = "8", tries = 12)
    void skipsOverLongListsMatchThePlainSimulator(@ForAll long seed) {
        Case dense = randomCase(seed, 40, 4000);
        Estimate plain = new PlainSimulator(dense.plain, seed).spread(dense.seeds, 5_000);
        double tolerance = 5 * (plain.standardError() + 20 / Math.sqrt(WORLDS));
        assertThat(sampleSingly(dense, seed)).isCloseTo(plain.mean(), within(tolerance));
    }

    @Property(seed = "2")
    void theLossOfEachSeedMatchesEnumeration(@ForAll long seed) {
        Case tiny = randomCase(seed, NODES, CONTACTS);
        Enumeration exact = new Enumeration(tiny.plain);
        LeaveOneOutSimulator simulator =
                new LeaveOneOutSimulator(tiny.network, tiny.local(), NodeWeights.ONES, seed, () -> {});
        IntStream.range(0, WORDS).forEach(word -> simulator.simulateWord());

        for (int i = 0; i < tiny.seeds.size(); i++) {
            Integer dropped = tiny.seeds.get(i);
            List<Integer> others =
                    tiny.seeds.stream().filter(node -> !node.equals(dropped)).toList();
            assertThat(simulator.lossWithout(i))
                    .isCloseTo(exact.spread(tiny.seeds) - exact.spread(others), within(TOLERANCE));
        }
    }

    @Property(seed = "3")
    void tracedActivationsMatchEnumeration(@ForAll long seed) {
        Case tiny = randomCase(seed, NODES, CONTACTS);
        Enumeration exact = new Enumeration(tiny.plain);
        double[] chances = new double[NODES];
        new ReachChances(new NodeFigures(
                        NODES, tiny.network.arcCount(), new Accuracy(0.01, null, null, WORLDS, seed), execution))
                .of(tiny.seeds.stream().mapToInt(Integer::intValue).toArray(), List.of(tiny.network), 1)
                .forEach(row -> chances[row.node()] = row.probability());

        for (int node = 0; node < tiny.network.nodeCount(); node++) {
            assertThat(chances[tiny.network.graphNode(node)])
                    .isCloseTo(
                            exact.chanceOfReaching(tiny.network.graphNode(node), tiny.seeds),
                            within(2.5 / Math.sqrt(WORLDS)));
        }
    }

    @Property(seed = "4", tries = 12)
    void estimatesMatchThePlainSimulatorOnLargerGraphs(@ForAll long seed) {
        Case larger = randomCase(seed, 60, 400);
        Estimate plain = new PlainSimulator(larger.plain, seed).spread(larger.seeds, 20_000);
        double tolerance = 1e-3 + 5 * Math.sqrt(2) * plain.standardError();

        assertThat(measure(larger.network, larger.local(), seed, 400).spread())
                .isCloseTo(plain.mean(), within(tolerance));
        assertThat(sample(Contraction.none(larger.network), larger.local(), 20_000, seed))
                .isCloseTo(plain.mean(), within(tolerance));
    }

    @Property(seed = "5", tries = 12)
    void aPartOfTheRootsInOneWorldIsUnbiased(@ForAll long seed) {
        Case tiny = randomCase(seed, NODES, CONTACTS);
        DoubleSummaryStatistics estimates = new DoubleSummaryStatistics();
        PackedSampler sampler = new PackedSampler(execution);
        for (int draw = 0; draw < 20_000; draw++) {
            PackedRrSets sets =
                    sampler.draw(Contraction.none(tiny.network), new SampleSize(1, 1), RandomStream.derive(seed, draw));
            estimates.accept(spread(sets, tiny.local()));
        }
        assertThat(estimates.getAverage())
                .isCloseTo(new Enumeration(tiny.plain).spread(tiny.seeds), within(5 * NODES / 2.0 / Math.sqrt(20_000)));
    }

    @Example
    void theStandardErrorIsALittleAboveThatOfRepeatedRuns() {
        Network network = network(Contacts.random(new Random(3), 30, 1, 200), Diffusion.DEFAULT);
        List<SpreadEstimate> runs = IntStream.range(0, 400)
                .mapToObj(run -> measure(network, new int[] {0, 1}, RandomStream.derive(7, run), 32))
                .toList();
        double mean =
                runs.stream().mapToDouble(SpreadEstimate::spread).average().orElseThrow();
        double observed = Math.sqrt(runs.stream()
                .mapToDouble(run -> Math.pow(run.spread() - mean, 2))
                .average()
                .orElseThrow());

        assertThat(runs.stream()
                                .mapToDouble(SpreadEstimate::standardError)
                                .average()
                                .orElseThrow()
                        / observed)
                .isBetween(1.0, 1.3);
    }

    @Property(seed = "6")
    void compressionIsExactlyTheGraphWithCertainArcsInsideComponents(@ForAll long seed) {
        Random random = new Random(seed);
        Contacts contacts = Contacts.random(random, 4, 1, CONTACTS);
        Network network = network(contacts, Diffusion.DEFAULT);
        Contraction compressed = Contraction.ofStrongComponents(network, seed, () -> {});
        List<PlainSnapshot.Arc> arcs = contacts.snapshots(Diffusion.DEFAULT).get(0).arcs().stream()
                .map(arc -> {
                    int[] ends = network.nodesAmong(new int[] {arc.source(), arc.target()});
                    boolean inside = compressed.groupOf(ends[0]) == compressed.groupOf(ends[1]);
                    return new PlainSnapshot.Arc(arc.source(), arc.target(), inside ? 1 : arc.probability());
                })
                .toList();

        assertThat(sample(compressed, new int[] {0}, WORLDS, seed))
                .isCloseTo(
                        new Enumeration(new PlainSnapshot(Model.IC, arcs)).spread(List.of(network.graphNode(0))),
                        within(TOLERANCE));
    }

    @Example
    void compressionMergesACycleAndNothingElse() {
        Network network = network(Contacts.ofArcs(5, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4), constant(Model.IC, 0.9));
        Contraction compressed = Contraction.ofStrongComponents(network, 0, () -> {});

        assertThat(compressed.contracted().nodeCount()).isEqualTo(3);
        assertThat(compressed.groupOf(0)).isEqualTo(compressed.groupOf(1)).isEqualTo(compressed.groupOf(2));
    }

    @Example
    void trivalencyGivesEachPairOneOfThreeValuesInEverySnapshot() {
        int leaves = 3000;
        List<Contacts.Row> rows = IntStream.range(0, 2 * leaves)
                .mapToObj(i -> new Contacts.Row(0, 1 + i / 2, i % 2, 1))
                .toList();
        Diffusion trivalency = new Diffusion(Model.IC, new Probability.Trivalency(), RepeatedContacts.ONCE);
        var graph = new Contacts(leaves + 1, 2, rows).graph();
        SnapshotNetworks networks = SnapshotNetworks.of(graph, trivalency, 1, execution);
        double expected = networks.network(0).reachableCeiling();

        assertThat(expected / leaves).isCloseTo(0.111 / 3, within(5 * 0.045 / Math.sqrt(leaves)));
        assertThat(networks.network(1).reachableCeiling()).isEqualTo(expected);
        assertThat(SnapshotNetworks.of(graph, trivalency, 2, execution)
                        .network(0)
                        .reachableCeiling())
                .isNotEqualTo(expected);
    }

    private record Case(Network network, PlainSnapshot plain, List<Integer> seeds) {
        int[] local() {
            return network.nodesAmong(RandomCases.toArray(seeds));
        }
    }

    private Case randomCase(long seed, int nodeCount, int mostContacts) {
        Random random = new Random(seed);
        Contacts contacts = Contacts.random(random, nodeCount, 1, mostContacts);
        Diffusion diffusion = RandomCases.diffusion(random, mostContacts);
        Network network = network(contacts, diffusion);
        List<Integer> seeds =
                RandomCases.nodes(random, network.nodeCount(), 1 + random.nextInt(Math.min(3, network.nodeCount())));
        return new Case(
                network,
                contacts.snapshots(diffusion).get(0),
                seeds.stream().map(network::graphNode).toList());
    }

    private void assertKnownSpread(Contacts contacts, Model model, double spread) {
        Diffusion half = constant(model, 0.5);
        Network network = network(contacts, half);
        assertThat(new Enumeration(contacts.snapshots(half).get(0)).spread(List.of(0)))
                .isCloseTo(spread, within(1e-12));
        assertThat(measure(network, new int[] {0}, 0, WORDS).spread()).isCloseTo(spread, within(0.01));
        assertThat(sample(Contraction.none(network), new int[] {0}, WORLDS, 0)).isCloseTo(spread, within(0.01));
    }

    private static Diffusion constant(Model model, double probability) {
        return new Diffusion(model, new Probability.Constant(probability), RepeatedContacts.ONCE);
    }

    private Network network(Contacts contacts, Diffusion diffusion) {
        return SnapshotNetworks.of(contacts.graph(), diffusion, 0, execution).network(0);
    }

    private SpreadEstimate measure(Network network, int[] seeds, long key, int words) {
        LeaveOneOutSimulator simulator = new LeaveOneOutSimulator(network, seeds, NodeWeights.ONES, key, () -> {});
        PlainModel model = new PlainModel(network);
        SpreadEstimate estimate = new SpreadEstimate(
                new Leverage(
                        model.reachableFrom(seeds, execution),
                        () -> model.rrSets(execution),
                        seeds,
                        NodeWeights.ONES,
                        key,
                        execution),
                NodeWeights.ONES);
        IntStream.range(0, words).forEach(word -> estimate.add(simulator.simulateWord()));
        return estimate;
    }

    private double sample(Contraction network, int[] seeds, int worlds, long key) {
        SampleSize size = new SampleSize(network.original().nodesWithInArcs().length, worlds);
        return spread(new PackedSampler(execution).draw(network, size, key), seeds);
    }

    /** Counts covered RR sets in both ways: through the index, and by ending them at the seeds. */
    private double sampleSingly(Case given, long key) {
        RrSetDistribution distribution = new PlainModel(given.network).rrSets(execution);
        RrSetCollection collection = new RrSetCollection(distribution, new int[0], key, execution);
        collection.growTo(WORLDS);
        Coverage coverage = collection.newCoverage();
        coverage.addAll(given.local());

        long covered = new RrSetStream(distribution, given.local(), key, execution).countCovered(WORLDS);
        assertThat(coverage.value())
                .isCloseTo(
                        distribution.sampledMass() * covered / WORLDS
                                + Arrays.stream(given.local())
                                        .mapToDouble(distribution::unsampledSelf)
                                        .sum(),
                        within(1e-9));
        return coverage.value();
    }

    private static double spread(PackedRrSets sets, int[] seeds) {
        PackedCoverage spread = new PackedCoverage(sets);
        Arrays.stream(seeds).forEach(spread::add);
        return spread.value();
    }
}
