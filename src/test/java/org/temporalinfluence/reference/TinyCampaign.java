package org.temporalinfluence.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.solver.Appraisal;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Plan;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;

/** Random values, costs and limits for a few nodes, and every seed set that they allow. Money is counted in tenths. */
public final class TinyCampaign {
    private static final int ANY = Integer.MAX_VALUE;

    private final double[] values;
    private final int[] costs;
    private final boolean hasValues;
    private final boolean hasCosts;
    private final List<Integer> required;
    private final List<Integer> excluded;
    private final int mostSeeds;
    private final int budget;

    /** What a target asks for, as a share of the most that any seeds reach, or 0 for none. */
    private final double ambition;

    public TinyCampaign(Random random, int nodeCount, boolean mayHaveTarget) {
        hasValues = random.nextInt(4) > 0;
        hasCosts = random.nextInt(4) > 0;
        double currency = RandomCases.oneOf(random, List.of(1.0, 1.0, 0.001, 5000.0));
        boolean areWhole = random.nextBoolean();
        values = random.doubles(nodeCount)
                .map(draw -> draw < 0.25 ? 0 : 30 * Math.pow(draw, 4))
                .map(value -> hasValues ? currency * (areWhole ? Math.ceil(value) : value) : 1)
                .toArray();
        values[random.nextInt(nodeCount)] = hasValues ? currency : 1;
        costs = random.ints(nodeCount, -3, 30)
                .map(cost -> hasCosts ? Math.max(0, cost) : 10)
                .toArray();
        List<Integer> special = RandomCases.nodes(random, nodeCount, 2);
        required = random.nextInt(4) == 0 ? special.subList(0, 1) : List.of();
        excluded = random.nextInt(4) == 0 ? special.subList(1, 2) : List.of();
        ambition = mayHaveTarget && random.nextBoolean() ? 0.1 + random.nextDouble() : 0;
        budget = random.nextInt(4) < (ambition > 0 ? 1 : 3) ? costOf(required) + random.nextInt(45) : ANY;
        mostSeeds = (budget == ANY && ambition == 0) || random.nextInt(4) == 0 ? 1 + random.nextInt(3) : ANY;
    }

    public TemporalGraph appraised(TemporalGraph graph) {
        return graph.withNodeProperty("worth", values)
                .withNodeProperty(
                        "fee",
                        Arrays.stream(costs).mapToDouble(cost -> cost / 10.0).toArray());
    }

    public Appraisal appraisal() {
        Appraisal appraisal = hasValues ? Appraisal.NONE.withValues("worth") : Appraisal.NONE;
        return hasCosts ? appraisal.withCosts("fee") : appraisal;
    }

    /** The target is left out if it is 0. */
    public Selection selection(double target) {
        Selection selection = mostSeeds != ANY
                ? Selection.of(mostSeeds)
                : budget != ANY ? Selection.ofBudget(budget / 10.0) : Selection.ofTarget(target);
        selection = budget == ANY ? selection : selection.within(budget / 10.0);
        return (target == 0 ? selection : selection.reaching(target))
                .appraisedBy(appraisal())
                .requiring(RandomCases.toArray(required))
                .excluding(RandomCases.toArray(excluded));
    }

    /** For a measure of which all nodes together have so much. */
    public double target(double ofEveryone) {
        return ambition * (ofEveryone > 0 ? ofEveryone : 1);
    }

    public boolean isThrifty() {
        return budget != ANY || ambition > 0;
    }

    public double valueOf(int node) {
        return values[node];
    }

    public double worthOf(IntToDoubleFunction chanceOfReaching) {
        return IntStream.range(0, values.length)
                .mapToDouble(node -> values[node] * chanceOfReaching.applyAsDouble(node))
                .sum();
    }

    public int costOf(Collection<Integer> seeds) {
        return seeds.stream().mapToInt(seed -> costs[seed]).sum();
    }

    public List<Integer> everyone() {
        return IntStream.range(0, values.length).boxed().toList();
    }

    public List<List<Integer>> allowedSets() {
        return IntStream.rangeClosed(0, values.length)
                .boxed()
                .flatMap(size -> RandomCases.sets(values.length, size))
                .filter(this::allows)
                .toList();
    }

    /** The seeds without each one that was picked. */
    public Stream<List<Integer>> lessOnePick(List<Integer> seeds) {
        return seeds.stream()
                .filter(seed -> !required.contains(seed))
                .map(pick -> seeds.stream().filter(seed -> !seed.equals(pick)).toList());
    }

    /** The seeds keep every limit, and their costs are reported to the digit. */
    public List<Integer> assertAllowed(Plan<?> plan) {
        List<Integer> seeds = RandomCases.nodesOf(plan.outcome());
        assertThat(seeds).doesNotHaveDuplicates().matches(this::allows, "allowed");
        assertThat(plan.costs())
                .isEqualTo(seeds.stream().map(seed -> costs[seed] / 10.0).toList());
        assertThat(plan.totalCost()).isEqualTo(costOf(seeds) / 10.0);
        assertThat(plan.targetMet() == null).isEqualTo(ambition == 0);
        return seeds;
    }

    /**
     * Solves, and holds all that the result claims against the exact worth of every allowed set.
     *
     * @param isSearch false for a baseline, which need not find what is there
     */
    public <R extends Outcome> Plan<R> assertTrue(
            Solver<R> solver,
            TemporalGraph graph,
            Function<List<Integer>, IntToDoubleFunction> chances,
            Function<R, Double> approximationOf,
            boolean isSearch) {
        Map<Set<Integer>, Double> known = new HashMap<>();
        ToDoubleFunction<List<Integer>> worth =
                seeds -> known.computeIfAbsent(Set.copyOf(seeds), set -> worthOf(chances.apply(seeds)));
        double target = target(worth.applyAsDouble(everyone()));
        Plan<R> plan = Jobs.run(1, job -> solver.plan(appraised(graph), selection(target), job));
        List<Integer> seeds = assertAllowed(plan);
        double reached = worth.applyAsDouble(seeds);
        double rounding = 1e-9 * worthOf(node -> 1);
        boolean isMet = Boolean.TRUE.equals(plan.targetMet());
        List<List<Integer>> rivals = allowedSets().stream()
                .filter(rival -> !isMet || (costOf(rival) <= costOf(seeds)))
                .toList();
        double best = rivals.stream().mapToDouble(worth).max().orElseThrow();

        assertThat(plan.outcome().totalSpread())
                .isCloseTo(reached, within(rounding + 5 * plan.outcome().standardError()));
        assertThat(plan.outcome().seeds().stream()
                        .mapToDouble(Outcome.Seed::score)
                        .sum())
                .isCloseTo(plan.outcome().totalSpread(), within(rounding));
        assertThat(reached + rounding).isGreaterThanOrEqualTo(isMet ? target : 0);
        Double approximation = approximationOf.apply(plan.outcome());
        assertThat(reached + rounding).isGreaterThanOrEqualTo(approximation == null ? 0 : approximation * best);
        if (isThrifty()) {
            assertThat(lessOnePick(seeds)).allMatch(fewer -> worth.applyAsDouble(fewer) < reached, "worth less");
        }
        if (isSearch && isMet) {
            assertThat(rivals)
                    .as("Far cheaper seeds with room to spare")
                    .noneMatch(
                            rival -> 1.5 * costOf(rival) < costOf(seeds) && worth.applyAsDouble(rival) > 1.1 * target);
        } else if (isSearch) {
            assertThat(reached + rounding).isGreaterThanOrEqualTo(0.75 * best);
        }
        return plan;
    }

    private boolean allows(List<? extends Integer> seeds) {
        return seeds.containsAll(required)
                && Collections.disjoint(seeds, excluded)
                && seeds.size() <= mostSeeds
                && costOf(List.copyOf(seeds)) <= budget;
    }
}
