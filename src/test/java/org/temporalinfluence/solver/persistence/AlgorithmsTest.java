package org.temporalinfluence.solver.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.persistence.Search.Algorithm;
import org.temporalinfluence.solver.persistence.exact.ExactSearch;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.search.Leaderboard;

/** Each algorithm against the exact optimum, or against a plain twin of its definition. */
class AlgorithmsTest {
    // Over five standard errors of the samples that these problems get.
    private static final double SLACK = 0.06;

    @Property(seed = "1")
    void exactAndLocalSearchFindTheOptimumOfCertainCascades(@ForAll long seed) {
        TinyProblem problem = TinyProblem.certain(seed);
        int optimum = problem.optimum(0);
        PersistenceResult exact = problem.solve(Algorithm.EXACT, Selection.of(problem.seedSetSize));
        PersistenceResult local = problem.solve(Algorithm.LOCAL_SEARCH, Selection.of(problem.seedSetSize));

        assertThat(problem.persistence(nodesOf(exact), 0)).isEqualTo(optimum).isEqualTo(exact.upperBound());
        assertThat(exact.optimal()).isTrue();
        assertThat(problem.persistence(nodesOf(local), 0)).isEqualTo(optimum);
    }

    @Property(seed = "2")
    void branchAndBoundNeedsNoGoodStart(@ForAll long seed) {
        TinyProblem tiny = TinyProblem.certain(seed);
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            SampledProblem problem = sampled(tiny, execution);
            ExactSearch.Rivals found =
                    ExactSearch.run(problem, problem.layersWhere(snapshot -> true), problem.goal(), -1, 1);

            assertThat(tiny.persistence(
                            IntStream.of(found.best().get(0).picks()).boxed().toList(), 0))
                    .isEqualTo(tiny.optimum(0));
        }
    }

    @Property(seed = "7", tries = 40)
    void branchAndBoundKeepsEveryRivalOrTheLeadingOnes(@ForAll long seed) {
        TinyProblem tiny = TinyProblem.certain(seed);
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            SampledProblem problem = sampled(tiny, execution);
            double[] margins = new double[tiny.contacts.snapshotCount()];
            Arrays.fill(margins, 1);
            int toBeat = tiny.optimum(0) - 1;

            ExactSearch.Rivals found = ExactSearch.run(
                    problem,
                    problem.layersWhere(snapshot -> true),
                    problem.goal().loweredBy(margins),
                    toBeat,
                    5);

            assertThat(found.best().get(0).persistence()).isEqualTo(toBeat + 1);
            assertThat(found.leading().stream()
                            .map(Leaderboard.Leader::persistence)
                            .toList())
                    .isEqualTo(tiny.allSeedSets().stream()
                            .map(seeds -> tiny.persistence(seeds, 1))
                            .filter(leniently -> leniently > toBeat)
                            .sorted(Comparator.reverseOrder())
                            .limit(5)
                            .toList());
        }
    }

    @Property(seed = "3", tries = 30)
    void exactAndLocalSearchFindTheOptimumUpToSamplingError(@ForAll long seed) {
        TinyProblem problem = TinyProblem.uncertain(seed);
        for (Algorithm algorithm : List.of(Algorithm.EXACT, Algorithm.LOCAL_SEARCH)) {
            PersistenceResult result = problem.solve(algorithm, Selection.of(problem.seedSetSize));
            assertThat(problem.persistence(nodesOf(result), SLACK)).isGreaterThanOrEqualTo(problem.optimum(-SLACK));
        }
    }

    @Property(seed = "4", tries = 80)
    void everyAlgorithmKeepsToTheSelectionAndGivesATrueBound(@ForAll long seed, @ForAll Algorithm algorithm) {
        TinyProblem problem = TinyProblem.certain(seed);
        Selection selection = Selection.of(problem.seedSetSize)
                .among(1, 2, 3, 4, 5, 6, 7, 8)
                .excluding(2, 3)
                .requiring(0);
        List<Integer> allowed = List.of(0, 1, 4, 5, 6, 7, 8);
        PersistenceResult result = problem.solve(algorithm, selection);
        int optimum = problem.allSeedSets().stream()
                .filter(seeds -> seeds.contains(0) && allowed.containsAll(seeds))
                .mapToInt(seeds -> problem.persistence(seeds, 0))
                .max()
                .orElseThrow();

        assertThat(nodesOf(result))
                .hasSize(problem.seedSetSize)
                .doesNotHaveDuplicates()
                .contains(0)
                .isSubsetOf(allowed);
        assertThat(result.persistence()).isEqualTo(problem.persistence(nodesOf(result), 0));
        assertThat(result.upperBound()).isGreaterThanOrEqualTo(optimum);
    }

    @Property(seed = "5")
    void topInfluenceTakesTheLargestMeanSpreads(@ForAll long seed) {
        TinyProblem problem = TinyProblem.certain(seed);
        assertThat(nodesOf(problem.solve(Algorithm.TOP_INFLUENCE, Selection.of(problem.seedSetSize))))
                .containsExactlyInAnyOrderElementsOf(byInfluence(problem).subList(0, problem.seedSetSize));
    }

    @Property(seed = "6", tries = 100)
    void lazyReplaceFollowsItsPlainTwin(@ForAll long seed) {
        TinyProblem problem = TinyProblem.certain(seed);
        List<Integer> ranked = byInfluence(problem);
        List<Integer> seeds = new ArrayList<>(ranked.subList(0, problem.seedSetSize));
        Collections.reverse(seeds);
        for (int candidate : ranked.subList(problem.seedSetSize, ranked.size())) {
            int weakest =
                    firstBest(seeds, Comparator.comparingInt(node -> problem.persistence(swapped(seeds, node), 0)));
            if (problem.persistence(swapped(seeds, weakest, candidate), 0) > problem.persistence(seeds, 0)) {
                seeds.remove(firstBest(
                        seeds,
                        Comparator.comparingInt(node -> problem.persistence(swapped(seeds, node, candidate), 0))));
                seeds.add(candidate);
            }
        }
        Assume.that(problem.persistence(seeds, 0) > 0);

        assertThat(nodesOf(problem.solve(Algorithm.LAZY_REPLACE, Selection.of(problem.seedSetSize))))
                .containsExactlyInAnyOrderElementsOf(seeds);
    }

    /**
     * Node 0 leads in snapshots 0, 2 and 4 and node 1 in snapshots 6 and 7. Node 2 passes all of 0 to 4 but leads only
     * in 1 and 3, and node 3 passes everywhere and never leads.
     */
    @Example
    void reverseGreedyDropsTheLeastUsefulOfTheSnapshotsOwnLeaders() {
        List<Contacts.Row> rows = new ArrayList<>();
        addStars(rows, 0, 6, 0, 2, 4);
        addStars(rows, 1, 6, 6, 7);
        addStars(rows, 2, 4, 0, 1, 2, 3, 4);
        addStars(rows, 3, 3, 0, 1, 2, 3, 4, 5, 6, 7);
        addStars(rows, 4, 4, 5);
        Contacts contacts = new Contacts(12, 8, rows);

        assertThat(chosen(contacts, Algorithm.REVERSE_GREEDY, 4)).containsExactly(2);
        assertThat(chosen(contacts, Algorithm.LOCAL_SEARCH, 4)).containsExactly(3);
    }

    /** Node 0 has the most arcs and spread, but never twice running; node 1 comes closest to a threshold of 9. */
    @Example
    void anImpossibleThresholdGivesTheSeedsThatComeClosest() {
        List<Contacts.Row> rows = new ArrayList<>();
        addStars(rows, 0, 6, 0, 2, 4, 6);
        addStars(rows, 1, 4, 4, 5);
        addStars(rows, 2, 2, 0, 1, 2, 3, 4, 5, 6, 7);
        Contacts contacts = new Contacts(12, 8, rows);

        assertThat(chosen(contacts, Algorithm.DEGREE, 9)).containsExactly(0);
        for (Algorithm algorithm :
                List.of(Algorithm.LOCAL_SEARCH, Algorithm.EXACT, Algorithm.LAZY_REPLACE, Algorithm.REVERSE_GREEDY)) {
            assertThat(chosen(contacts, algorithm, 9)).as("%s", algorithm).containsExactly(1);
        }
    }

    private static void addStars(List<Contacts.Row> rows, int centre, int leaves, int... snapshots) {
        for (int snapshot : snapshots) {
            IntStream.range(6, 6 + leaves).forEach(leaf -> rows.add(new Contacts.Row(centre, leaf, snapshot, 1)));
        }
    }

    private static List<Integer> chosen(Contacts contacts, Algorithm algorithm, double minSpread) {
        PersistenceSettings settings = new PersistenceSettings(
                new Threshold.Count(minSpread, Threshold.Population.ALL_NODES),
                new DurationRule(2, 2),
                TinyProblem.CERTAIN,
                new Search(algorithm, Search.Estimator.SAMPLED, 1),
                Accuracy.DEFAULT);
        try (Execution execution = new Execution(1, null, Monitor.NONE)) {
            return nodesOf(new PersistenceSolver(settings).solve(contacts.graph(), Selection.of(1), execution));
        }
    }

    private static SampledProblem sampled(TinyProblem tiny, Execution execution) {
        var graph = tiny.contacts.graph();
        SeedSpace space = Selection.of(tiny.seedSetSize).resolve(graph, execution);
        PersistenceSettings settings =
                new PersistenceSettings(tiny.threshold, tiny.rule, tiny.diffusion, Search.DEFAULT, Accuracy.DEFAULT);
        SnapshotNetworks networks = SnapshotNetworks.of(graph, tiny.diffusion, 0, execution);
        PersistenceGoal goal = PersistenceGoal.of(networks, NodeWeights.ONES, tiny.threshold, tiny.rule);
        return new SamplePlanner(new PersistenceProblem(networks, goal, settings, execution), space).draw();
    }

    private static List<Integer> byInfluence(TinyProblem problem) {
        return IntStream.range(0, problem.contacts.nodeCount())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -problem.meanSpread(List.of(node))))
                .toList();
    }

    private static Integer firstBest(List<Integer> nodes, Comparator<Integer> order) {
        return nodes.stream()
                .reduce((best, node) -> order.compare(node, best) > 0 ? node : best)
                .orElseThrow();
    }

    private static List<Integer> swapped(List<Integer> seeds, Integer leaving, Integer... joining) {
        List<Integer> result = new ArrayList<>(seeds);
        result.remove(leaving);
        Collections.addAll(result, joining);
        return result;
    }
}
