package org.temporalinfluence.solver.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.priority.PrioritySettings.Algorithm;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

class PrioritySolverTest {
    private static final Accuracy QUICK = new Accuracy(0.02, 1e-4, null, 2048, 0);

    @Test
    void balancedFindsTheConstrainedOptimumOrComesClosest() {
        Random random = new Random(1);
        int binding = 0;
        int impossible = 0;
        for (int i = 0; i < 150; i++) {
            TinyGroup tiny = TinyGroup.random(random);
            int size = 1 + random.nextInt(3);
            PriorityResult result = solve(tiny.solver(Algorithm.BALANCED, QUICK), tiny.contacts(), Selection.of(size));
            List<Integer> seeds = nodesOf(result);
            String name = "case " + i;
            assertThat(seeds).as(name).hasSize(size).doesNotHaveDuplicates();
            assertThat(result.prioritySpread()).as(name).isCloseTo(tiny.prioritySpread(seeds), within(0.04));
            assertThat(result.priorityLowerBound()).as(name).isLessThanOrEqualTo(tiny.prioritySpread(seeds) + 1e-9);
            double withRoom = tiny.optimum(size, tiny.threshold() + 0.12);
            assertThat(result.thresholdMet() || withRoom == 0).as(name).isTrue();
            if (result.thresholdMet()) {
                double optimum = tiny.optimum(size, tiny.threshold());
                assertThat(tiny.exact().spread(seeds)).as(name).isGreaterThan(0.97 * withRoom);
                assertThat(result.approximation())
                        .as(name)
                        .isBetween(0.2, tiny.exact().spread(seeds) / optimum + 1e-9);
                binding += optimum < tiny.optimum(size, 0) - 0.01 ? 1 : 0;
            } else {
                double closest = RandomCases.sets(TinyGroup.NODES, size)
                        .mapToDouble(tiny::prioritySpread)
                        .max()
                        .orElseThrow();
                assertThat(tiny.prioritySpread(seeds)).as(name).isGreaterThan(closest - 0.05);
                assertThat(result.approximation()).isNull();
                impossible++;
            }
        }
        assertThat(binding).isGreaterThan(20);
        assertThat(impossible).isGreaterThan(20);
    }

    /** One seed reaches 1.999 of a threshold of 2, so nearly half of all estimates lie above it. */
    @Test
    void aMissedThresholdIsCalledMetNoMoreOftenThanDeltaAllows() {
        Contacts star = Contacts.ofArcs(6, 0, 5, 5, 1, 5, 2, 5, 3, 5, 4);
        int calledMet = 0;
        int estimatedAbove = 0;
        for (int randomSeed = 0; randomSeed < 200; randomSeed++) {
            PriorityResult result = solve(
                    solver(
                            Math.sqrt(1.999 / 4),
                            Algorithm.BALANCED,
                            new Accuracy(0.01, 0.05, 2000, 128, randomSeed),
                            2,
                            1,
                            2,
                            3,
                            4),
                    star,
                    Selection.of(1).among(0));
            calledMet += result.thresholdMet() ? 1 : 0;
            estimatedAbove += result.prioritySpread() >= 2 ? 1 : 0;
        }
        assertThat(estimatedAbove).isGreaterThan(50);
        assertThat(calledMet).isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmKeepsToTheSelectionAndBoundsItsSeeds(Algorithm algorithm) {
        Random random = new Random(2);
        for (int i = 0; i < 25; i++) {
            TinyGroup tiny = TinyGroup.random(random);
            PriorityResult result = solve(
                    tiny.solver(algorithm, QUICK),
                    tiny.contacts(),
                    Selection.of(3).among(0, 1, 2, 3, 4).excluding(1).requiring(6));
            assertThat(nodesOf(result))
                    .hasSize(3)
                    .doesNotHaveDuplicates()
                    .startsWith(6)
                    .isSubsetOf(0, 2, 3, 4, 6);
            assertThat(result.priorityLowerBound())
                    .isBetween(tiny.prioritySpread(nodesOf(result)) - 0.1, tiny.prioritySpread(nodesOf(result)) + 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "SAR", "IGS"})
    void aThresholdOfZeroGivesTheSeedsOfSpread(Algorithm algorithm) {
        Contacts contacts = randomNetwork(200, 600);
        SpreadResult spread = Jobs.run(
                2,
                execution -> new SpreadSolver(new SpreadSettings(constant(0.2), SpreadSettings.Algorithm.RIS, QUICK))
                        .solve(contacts.graph(), Selection.of(8), execution));

        PriorityResult result = solve(solver(0.2, algorithm, QUICK, 0, 5, 6), contacts, Selection.of(8));

        assertThat(result.seeds()).isEqualTo(spread.seeds());
        assertThat(result.thresholdMet()).isTrue();
    }

    /** Node 0 surely reaches four others, 5 reaches the member 6, and the member 7 is alone. */
    @Test
    void whatIsSureNeedsNoMarginButThePapersOvershoot() {
        Contacts contacts = Contacts.ofArcs(8, 0, 1, 0, 2, 0, 3, 0, 4, 5, 6);
        Function<Algorithm, PriorityResult> by =
                algorithm -> solve(solver(1, algorithm, QUICK, 1, 6, 7), contacts, Selection.of(2));

        assertThat(nodesOf(by.apply(Algorithm.BALANCED))).containsExactly(0, 5);
        assertThat(by.apply(Algorithm.BALANCED).priorityLowerBound()).isEqualTo(1, within(1e-9));
        assertThat(by.apply(Algorithm.SAR).totalSpread()).isLessThan(7);
        assertThat(nodesOf(by.apply(Algorithm.IGS))).contains(7).doesNotContain(0);
    }

    /** So few samples make the picks look far better than they are, on those samples. */
    @ParameterizedTest
    @EnumSource(names = {"SAR", "IGS"})
    void thePapersAlgorithmsStopOnSamplesThatDidNotPickTheSeeds(Algorithm algorithm) {
        Contacts contacts = randomNetwork(3000, 12_000);
        int[] members = IntStream.range(0, 200).toArray();
        double meanReach = IntStream.range(0, 10)
                .mapToDouble(randomSeed -> solve(
                                solver(0.15, algorithm, new Accuracy(0.01, null, 300, 64, randomSeed), 100, members),
                                contacts,
                                Selection.of(100))
                        .prioritySpread())
                .average()
                .orElseThrow();

        assertThat(meanReach).isGreaterThan(100);
    }

    /** Two hubs reach most of the group, but only seeding all of it meets the threshold. */
    @Test
    void aThresholdThatCanBeMetForCertainIsMet() {
        Contacts hubs = Contacts.ofArcs(
                12,
                IntStream.range(0, 10)
                        .flatMap(member -> IntStream.of(10, member, 11, member))
                        .toArray());

        assertThat(solve(
                                solver(
                                        0.7,
                                        Algorithm.BALANCED,
                                        QUICK,
                                        10,
                                        IntStream.range(0, 10).toArray()),
                                hubs,
                                Selection.of(10))
                        .thresholdMet())
                .isTrue();
    }

    /** Without the limit, each of these would sample for hours. */
    @Test
    void aTimeLimitEndsEverySampling() {
        TemporalGraph graph = randomNetwork(500, 5000).graph();
        PrioritySolver solver = solver(
                0.2,
                Algorithm.BALANCED,
                new Accuracy(1e-4, null, null, null, 0),
                5,
                IntStream.range(0, 20).toArray());
        try (Execution execution = new Execution(2, Duration.ofMillis(200), Monitor.NONE)) {
            assertThat(solver.next(graph, Selection.of(5), new int[0], new int[0], execution))
                    .isPresent();
            assertThat(solver.solve(graph, Selection.of(5), execution).thresholdMet())
                    .isTrue();
            assertThat(solver.simulate(graph, Selection.of(5), 20, execution).minPrioritySpread())
                    .isGreaterThanOrEqualTo(5);
            assertThat(execution.warnings()).anyMatch(warning -> warning.contains("`timeLimit`"));
        }
    }

    @Test
    void balancedIsNotBehindThePapersAndRepeatsOnAnyThreads() {
        Contacts contacts = randomNetwork(400, 1200);
        int[] members = IntStream.range(0, 40).toArray();
        Function<Algorithm, PrioritySolver> by =
                algorithm -> solver(0.2, algorithm, new Accuracy(0.02, null, null, 8192, 0), 18, members);

        PriorityResult balanced = solve(by.apply(Algorithm.BALANCED), contacts, Selection.of(20));

        assertThat(balanced.thresholdMet()).isTrue();
        assertThat(balanced.prioritySpread()).isLessThan(19);
        assertThat(balanced.totalSpread())
                .isGreaterThan(solve(by.apply(Algorithm.SAR), contacts, Selection.of(20))
                        .totalSpread())
                .isGreaterThan(solve(by.apply(Algorithm.IGS), contacts, Selection.of(20))
                        .totalSpread());
        assertThat(Jobs.<PriorityResult>run(
                        1,
                        execution -> by.apply(Algorithm.BALANCED).solve(contacts.graph(), Selection.of(20), execution)))
                .isEqualTo(balanced);
    }

    /** The samples for spread fix a seed in the giant cascade early, but the lone members need every place. */
    @Test
    void theGroupWinsPlacesFromAGiantCascade() {
        Contacts giant = randomNetwork(3000, 15_000);
        Contacts contacts = new Contacts(3004, 1, giant.rows());

        PriorityResult result = solve(
                solver(0.35, Algorithm.BALANCED, new Accuracy(0.01, null, null, 128, 0), 4, 3000, 3001, 3002, 3003),
                contacts,
                Selection.of(4));

        assertThat(nodesOf(result)).containsExactlyInAnyOrder(3000, 3001, 3002, 3003);
        assertThat(result.thresholdMet()).isTrue();
    }

    private static Contacts randomNetwork(int nodes, int arcs) {
        return Contacts.ofArcs(nodes, new Random(3).ints(2L * arcs, 0, nodes).toArray());
    }

    private static Diffusion constant(double probability) {
        return new Diffusion(Model.IC, new Probability.Constant(probability), RepeatedContacts.ONCE);
    }

    private static PrioritySolver solver(
            double probability, Algorithm algorithm, Accuracy accuracy, int threshold, int... members) {
        return new PrioritySolver(
                new PrioritySettings(constant(probability), algorithm, PrioritySettings.DEFAULT_GAMMA, accuracy),
                PriorityGroup.atLeast(threshold, members));
    }

    private static PriorityResult solve(PrioritySolver solver, Contacts contacts, Selection selection) {
        return Jobs.run(2, execution -> solver.solve(contacts.graph(), selection, execution));
    }
}
