package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.persistence.PersistenceResult;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.priority.CampaignResult;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.timecritical.TimeCriticalSolver;

/** Inputs on which the first worlds all agree, and are all misleading. */
class RareCascadesTest {
    private static final Diffusion ON_ARCS =
            new Diffusion(Model.IC, new Probability.FromProperty(Contacts.PROPERTY), RepeatedContacts.ONCE);
    private static final int[] FIRST = {0};

    static Stream<Arguments> chains() {
        return Stream.of(
                Arguments.of(new double[] {0.001}, 1000, 2.001),
                Arguments.of(new double[] {1, 1, 0.001}, 1000, 4.001),
                Arguments.of(new double[] {0.00001}, 30_000, 1.30001),
                Arguments.of(new double[] {0.05, 0.05, 0.05}, 4000, 1.552625),
                Arguments.of(new double[] {0.9995}, 200, 201.8995));
    }

    @ParameterizedTest
    @MethodSource("chains")
    void everySolverMeasuresARareEventAtAnyDepth(double[] chances, int leaves, double truth) {
        TemporalGraph graph = chain(chances, leaves).graph();
        Diffusion linear = new Diffusion(Model.LT, ON_ARCS.probability(), RepeatedContacts.ONCE);
        Accuracy accuracy = Accuracy.DEFAULT;
        for (Solver<?> solver : List.of(
                Solvers.spread(ON_ARCS, accuracy),
                Solvers.spread(linear, accuracy),
                Solvers.priority(ON_ARCS, PriorityGroup.atLeast(1, 0), accuracy),
                Solvers.timeCritical(ON_ARCS, accuracy),
                // The window is too short for the hub to be worth anything as a seed.
                Solvers.cpsir(Waking.Rule.REFRESH, 1, accuracy))) {
            assertHolds(Jobs.run(2, execution -> solver.evaluate(graph, FIRST, execution)), truth);
        }
    }

    @Test
    void aRareMeetingOrLoginIsSuchAnEventToo() {
        Diffusion sure = new Diffusion(Model.IC, new Probability.Constant(1), RepeatedContacts.ONCE);
        Contacts contacts = chain(new double[] {0.0001}, 3000);
        Delay meetings = new Delay(Delay.Event.MEETING, new Delay.FromProperty(Contacts.PROPERTY));
        assertHolds(
                Jobs.run(
                        2,
                        execution -> Solvers.timeCritical(sure, meetings, 2, Accuracy.DEFAULT)
                                .evaluate(contacts.graph(), FIRST, execution)),
                1 + 0.0001 * 3001 + 0.9999 * 0.0001);

        double[] logins = new double[contacts.nodeCount()];
        Arrays.fill(logins, 1);
        logins[1] = 0.0001;
        TemporalGraph graph = contacts.graph().withNodeProperty("login", logins);
        Delay atLogin = new Delay(Delay.Event.LOGIN, new Delay.FromProperty("login"));
        assertHolds(
                Jobs.run(
                        2,
                        execution -> Solvers.timeCritical(sure, atLogin, 2, Accuracy.DEFAULT)
                                .evaluate(graph, FIRST, execution)),
                1 + 0.0001 * 3001 + 0.9999 * 0.0001);
    }

    @Test
    void tooFewSimulationsGiveAWideErrorAndAWarning() {
        try (Execution execution = new Execution(1, null, Monitor.NONE)) {
            Outcome found = Solvers.spread(ON_ARCS, new Accuracy(0.01, null, null, 128, 0))
                    .evaluate(chain(new double[] {0.00001}, 1000).graph(), FIRST, execution);

            assertThat(found.totalSpread()).isOne();
            assertThat(found.standardError()).isGreaterThan(1);
            assertThat(execution.warnings())
                    .singleElement()
                    .asString()
                    .contains("rare large cascade", "`monteCarloSimulations`");
        }
    }

    @Test
    void aSureCascadeHasNoError() {
        TemporalGraph graph = chain(new double[] {1, 1, 0}, 500).graph();
        for (Solver<?> solver : List.of(
                Solvers.spread(ON_ARCS, Accuracy.DEFAULT),
                Solvers.timeCritical(ON_ARCS, Accuracy.DEFAULT),
                Solvers.cpsir(Waking.Rule.ORIGINAL, 1, Accuracy.DEFAULT),
                Solvers.persistence(ON_ARCS, 1, Search.Algorithm.DEGREE, Accuracy.DEFAULT))) {
            assertThat(Jobs.run(1, execution -> solver.evaluate(graph, FIRST, execution))
                            .standardError())
                    .isZero();
        }
    }

    @Test
    void aCampaignOfAFewWorldsAllowsForTheOnesThatItMissed() {
        CampaignResult found = Jobs.run(
                1,
                execution -> Solvers.priority(
                                ON_ARCS, PriorityGroup.atLeast(1, 0), new Accuracy(0.2, null, null, null, 0))
                        .simulate(
                                chain(new double[] {0.001}, 1000).graph(),
                                Selection.of(1).among(0),
                                20,
                                execution));

        assertThat(found.totalSpread()).isOne().isCloseTo(2.001, within(4 * found.standardError()));
    }

    /** Node 0 is worth 4 through its rare arc. The others are worth a sure 30, 2 and 2. */
    @Test
    void aRaceDoesNotDropANodeWhoseWorthLiesInRareCascades() {
        List<Contacts.Row> rows =
                new ArrayList<>(chain(new double[] {0.0003}, 10_000).rows());
        IntStream.range(0, 31)
                .forEach(leaf -> rows.add(new Contacts.Row(Math.max(10_002, 9974 + leaf), 10_005 + leaf, 0, 1)));
        TemporalGraph graph = new Contacts(10_036, 2, rows).graph();
        Selection three = Selection.of(3).among(0, 10_002, 10_003, 10_004);
        for (int randomSeed = 0; randomSeed < 3; randomSeed++) {
            TimeCriticalSolver solver = Solvers.timeCritical(ON_ARCS, new Accuracy(0.03, null, null, 128, randomSeed));

            assertThat(RandomCases.nodesOf(Jobs.run(2, execution -> solver.solve(graph, three, execution))))
                    .contains(0);
        }
    }

    @Test
    void snapshotsThatPassByRareCascadesAllCount() {
        PersistenceResult found = Jobs.run(
                2,
                execution -> Solvers.persistence(ON_ARCS, 1.02, Search.Algorithm.DEGREE, Accuracy.DEFAULT)
                        .evaluate(
                                repeated(chain(new double[] {0.001}, 200).rows(), 202, 30)
                                        .graph(),
                                FIRST,
                                execution));

        assertThat(found.persistence()).isEqualTo(30);
        assertThat(found.uncertainSnapshots()).isZero();
        assertHolds(found, 1.201);
    }

    /** Node 0 has a spread of 1.75 in all 100 snapshots, and node 2 a sure 2 in the first 90. */
    @ParameterizedTest
    @CsvSource({"1.749, 100, false", "1.751, 100, false", "1.74, 100, true", "1.76, 90, true"})
    void aNearTieIsSettledOrCounted(double minSpread, int mostBound, boolean isProven) {
        List<Contacts.Row> rows = new ArrayList<>(
                repeated(List.of(new Contacts.Row(0, 1, 0, 0.5), new Contacts.Row(1, 4, 0, 0.5)), 5, 100)
                        .rows());
        rows.addAll(repeated(List.of(new Contacts.Row(2, 3, 0, 1)), 5, 90).rows());
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            PersistenceResult found = Solvers.persistence(ON_ARCS, minSpread, Search.Algorithm.EXACT, Accuracy.DEFAULT)
                    .solve(new Contacts(5, 100, rows).graph(), Selection.of(1), execution);

            assertThat(RandomCases.nodesOf(found)).containsExactly(minSpread < 1.75 ? 0 : 2);
            assertThat(found.upperBound()).isBetween(minSpread < 1.75 ? 100 : 90, mostBound);
            assertThat(found.optimal()).isEqualTo(isProven);
            assertThat(execution.warnings())
                    .hasSize(isProven ? 0 : 1)
                    .allMatch(warning -> warning.matches(".* [1-9]\\d+ near ties.*"));
        }
    }

    @Test
    void snapshotsThatNoSeedsCanPassAreNoNearTies() {
        List<Contacts.Row> rows = IntStream.range(0, 100)
                .mapToObj(snapshot -> new Contacts.Row(0, 1, snapshot, snapshot < 10 ? 0.5 : 0.0001))
                .toList();
        PersistenceResult found = exactly(new Contacts(2, 100, rows), 1.001, 1);

        assertThat(found.upperBound()).isEqualTo(10);
        assertThat(found.optimal()).isTrue();
    }

    /** Node 0 has a spread of 1.998, which samples often put above 2, and node 3 a sure 2. */
    @Test
    void aSetThatWasLuckyOnTheSamplesLosesToASureOne() {
        Contacts contacts = new Contacts(
                6,
                1,
                List.of(
                        new Contacts.Row(0, 1, 0, 0.5),
                        new Contacts.Row(1, 2, 0, 0.5),
                        new Contacts.Row(0, 5, 0, 0.248),
                        new Contacts.Row(3, 4, 0, 1)));
        for (int randomSeed = 0; randomSeed < 30; randomSeed++) {
            assertThat(RandomCases.nodesOf(exactly(contacts, 2, randomSeed))).containsExactly(3);
        }
    }

    /** Node 0 has 200 leaves at 0.01. */
    @Test
    void aHubThatTheSeedsCannotReachDoesNotWidenTheirError() {
        TemporalGraph graph = new Contacts(
                        20_000,
                        1,
                        IntStream.range(1, 20_000)
                                .filter(node -> node != 201)
                                .mapToObj(node ->
                                        new Contacts.Row(node <= 200 ? 0 : 201, node, 0, node <= 200 ? 0.01 : 1))
                                .toList())
                .graph();
        Accuracy few = new Accuracy(0.01, null, null, 1000, 0);
        for (Solver<?> solver : List.of(
                Solvers.spread(ON_ARCS, few),
                Solvers.timeCritical(ON_ARCS, few),
                Solvers.cpsir(Waking.Rule.REFRESH, 1, few),
                Solvers.persistence(ON_ARCS, 2, Search.Algorithm.DEGREE, few))) {
            assertHolds(Jobs.run(1, execution -> solver.evaluate(graph, FIRST, execution)), 3);
        }
    }

    @Test
    void aTimeLimitLeavesAnErrorOfTheSpreadsOwnSize() {
        TemporalGraph graph = Contacts.ofArcs(
                        20_000, new Random(1).ints(160_000, 0, 20_000).toArray())
                .graph();
        Diffusion weak = new Diffusion(Model.IC, new Probability.Constant(0.1), RepeatedContacts.ONCE);
        for (Solver<?> solver : List.of(
                Solvers.spread(weak, Accuracy.DEFAULT),
                Solvers.persistence(weak, 100, Search.Algorithm.DEGREE, Accuracy.DEFAULT))) {
            try (Execution execution = new Execution(1, Duration.ofNanos(1), Monitor.NONE)) {
                Outcome found = solver.evaluate(graph, IntStream.range(0, 10).toArray(), execution);

                assertThat(found.standardError()).isLessThan(0.1 * found.totalSpread());
            }
        }
    }

    private static PersistenceResult exactly(Contacts contacts, double minSpread, long randomSeed) {
        PersistenceSolver solver = Solvers.persistence(
                ON_ARCS, minSpread, Search.Algorithm.EXACT, new Accuracy(0.01, null, null, null, randomSeed));
        return Jobs.run(1, execution -> solver.solve(contacts.graph(), Selection.of(1), execution));
    }

    private static void assertHolds(Outcome found, double truth) {
        assertThat(found.totalSpread()).isCloseTo(truth, within(4 * found.standardError()));
        assertThat(found.standardError()).isLessThan(0.1 * truth);
    }

    /** A path from node 0 with these chances, whose end has sure leaves. Each hop has a snapshot of its own. */
    private static Contacts chain(double[] chances, int leaves) {
        int hub = chances.length;
        return new Contacts(
                hub + 1 + leaves,
                hub + 1,
                IntStream.range(0, hub + leaves)
                        .mapToObj(i ->
                                new Contacts.Row(Math.min(i, hub), i + 1, Math.min(i, hub), i < hub ? chances[i] : 1))
                        .toList());
    }

    private static Contacts repeated(List<Contacts.Row> rows, int nodeCount, int snapshots) {
        return new Contacts(
                nodeCount,
                snapshots,
                IntStream.range(0, snapshots)
                        .boxed()
                        .flatMap(snapshot -> rows.stream()
                                .map(row -> new Contacts.Row(row.source(), row.target(), snapshot, row.weight())))
                        .toList());
    }
}
