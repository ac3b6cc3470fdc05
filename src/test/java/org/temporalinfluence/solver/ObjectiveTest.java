package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.timecritical.TimeCriticalResult;

/** Values, costs, a budget and a target, injected into the solvers' shared parts and held against exact enumeration. */
class ObjectiveTest {
    private static final int NODES = 6;
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final Accuracy ACCURACY = new Accuracy(0.02, 0.001, null, null, 0);
    private static final Diffusion SURE = new Diffusion(Model.IC, new Probability.Constant(1), RepeatedContacts.ONCE);

    @Property(seed = "1", tries = 150)
    void seedsKeepToTheBudgetAndTheirValueAndCertificateAreTrue(@ForAll long seed, @ForAll boolean isTimed) {
        Random random = new Random(seed);
        Contacts contacts = Contacts.random(random, NODES, 1, 9);
        Assume.that(contacts.graph().arcCount() > 0);
        Diffusion diffusion = RandomCases.diffusion(random, 9);
        double[] values =
                random.doubles(NODES).map(draw -> 0.1 + 50 * Math.pow(draw, 4)).toArray();
        double[] costs = random.ints(NODES, 0, 4).asDoubleStream().toArray();
        Objective objective = new Objective(NodeWeights.from(values), NodeWeights.from(costs), 3, 3, UNLIMITED);
        Enumeration exact = new Enumeration(contacts.union(diffusion));
        ToDoubleFunction<List<Integer>> value = seeds -> IntStream.range(0, NODES)
                .mapToDouble(node -> values[node] * exact.chanceOfReaching(node, seeds))
                .sum();
        Predicate<List<Integer>> isAllowed = seeds -> seeds.size() <= 3
                && seeds.stream().mapToDouble(node -> costs[node]).sum() <= 3;
        double best = Stream.of(1, 2, 3)
                .flatMap(size -> RandomCases.sets(NODES, size))
                .filter(isAllowed)
                .mapToDouble(value)
                .max()
                .orElseThrow();

        Outcome result = solve(
                isTimed ? Solvers.timeCritical(diffusion, ACCURACY) : Solvers.spread(diffusion, ACCURACY),
                contacts,
                objective);
        List<Integer> seeds = RandomCases.nodesOf(result);

        assertThat(isAllowed).accepts(seeds);
        assertThat(result.totalSpread())
                .isCloseTo(value.applyAsDouble(seeds), within(1e-6 + 5 * result.standardError()));
        assertThat(result.seeds().stream().mapToDouble(Outcome.Seed::score).sum())
                .isCloseTo(result.totalSpread(), within(1e-6));
        assertThat(
                        result instanceof SpreadResult plain
                                ? plain.approximation()
                                : ((TimeCriticalResult) result).approximation())
                .isPositive()
                .isLessThanOrEqualTo(value.applyAsDouble(seeds) / best + 1e-9);
    }

    @Example
    void oneValuableNodeOutweighsTwoPlainOnes() {
        Contacts contacts = new Contacts(
                5,
                1,
                List.of(new Contacts.Row(0, 1, 0, 1), new Contacts.Row(2, 3, 0, 1), new Contacts.Row(2, 4, 0, 1)));
        Objective objective =
                new Objective(NodeWeights.from(1, 10, 1, 1, 1), NodeWeights.ONES, 1, UNLIMITED, UNLIMITED);

        for (Solver<?> solver : List.of(
                Solvers.spread(SURE, ACCURACY),
                Solvers.timeCritical(SURE, ACCURACY),
                Solvers.cpsir(Waking.Rule.REFRESH, 1, ACCURACY))) {
            assertThat(solve(solver, contacts, objective).seeds()).containsExactly(new Outcome.Seed(0, 11));
        }
    }

    @Example
    void aTargetEndsTheChoice() {
        Contacts stars = Contacts.ofArcs(13, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 6, 7, 6, 8, 6, 9, 10, 11, 10, 12);
        Objective objective = new Objective(NodeWeights.ONES, NodeWeights.ONES, 5, UNLIMITED, 9.5);

        assertThat(RandomCases.nodesOf(solve(Solvers.spread(SURE, ACCURACY), stars, objective)))
                .containsExactly(0, 6);
    }

    @Example
    void aBudgetThatBuysNoOneGivesNoSeeds() {
        Objective objective = new Objective(NodeWeights.ONES, NodeWeights.from(2, 2, 2), 2, 1, UNLIMITED);

        assertThat(solve(Solvers.spread(SURE, ACCURACY), Contacts.ofArcs(3, 0, 1), objective)
                        .seeds())
                .isEmpty();
    }

    @Example
    void tenSeedsAtATenthFitABudgetOfOne() {
        NodeWeights tenths =
                NodeWeights.from(DoubleStream.generate(() -> 0.1).limit(12).toArray());

        assertThat(space(12, new Objective(NodeWeights.ONES, tenths, 12, 1, UNLIMITED))
                        .atRandom(0))
                .hasSize(10);
    }

    @Example
    void anAlgorithmThatOnlyCountsNodesRefusesAnythingElse() {
        Objective budgeted = new Objective(NodeWeights.ONES, NodeWeights.ONES, 2, 1, UNLIMITED);

        assertThatThrownBy(() -> solve(
                        Solvers.persistence(SURE, 1, Search.Algorithm.EXACT, ACCURACY),
                        Contacts.ofArcs(3, 0, 1),
                        budgeted))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static Outcome solve(Solver<?> solver, Contacts contacts, Objective objective) {
        return Jobs.run(
                2,
                job -> solver.prepare(contacts.graph(), objective, job).solve(space(contacts.nodeCount(), objective)));
    }

    private static SeedSpace space(int nodeCount, Objective objective) {
        BitSet everyone = new BitSet();
        everyone.set(0, nodeCount);
        return new SeedSpace(new int[0], everyone, objective);
    }
}
