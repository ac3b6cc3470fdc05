package org.temporalinfluence.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;

/**
 * Which seeds may be chosen: from whom, and how many, for how much or to what end. Every limit that is given holds.
 * Immutable.
 */
public final class Selection {
    private static final int ANY_NUMBER = -1;

    private final Limits limits;
    private final Appraisal appraisal;
    private final int @Nullable [] candidates;
    private final int[] excluded;
    private final int[] required;

    private record Limits(int seedSetSize, double budget, double target) {
        boolean isThrifty() {
            return budget != Objective.UNLIMITED || target != Objective.UNLIMITED;
        }
    }

    private Selection(Limits limits, Appraisal appraisal, int @Nullable [] candidates, int[] excluded, int[] required) {
        this.limits = limits;
        this.appraisal = appraisal;
        this.candidates = candidates;
        this.excluded = excluded;
        this.required = required;
    }

    /** Exactly so many seeds, or at most so many once there is a budget or a target. */
    public static Selection of(int seedSetSize) {
        if (seedSetSize < 1) {
            throw new InfluenceException("`seedSetSize` must be at least 1, but was " + seedSetSize + ".");
        }
        return unlimited().withSize(seedSetSize);
    }

    /** Any number of seeds, {@link #within} this budget. */
    public static Selection ofBudget(double budget) {
        return unlimited().within(budget);
    }

    /** Any number of seeds, {@link #reaching} this target. */
    public static Selection ofTarget(double target) {
        return unlimited().reaching(target);
    }

    /** The most that the seeds may cost together, the required ones included. */
    public Selection within(double budget) {
        if (!(budget >= 0 && Double.isFinite(budget))) {
            throw new InfluenceException("`budget` must be a number of at least 0, but was " + budget + ".");
        }
        return with(new Limits(limits.seedSetSize, budget, limits.target));
    }

    /** Asks for the cheapest seeds that reach this spread or, in {@code persistence}, so many snapshots. */
    public Selection reaching(double target) {
        if (!(target > 0 && Double.isFinite(target))) {
            throw new InfluenceException("A target must be a number above 0, but was " + target + ".");
        }
        return with(new Limits(limits.seedSetSize, limits.budget, target));
    }

    public Selection appraisedBy(Appraisal valuesAndCosts) {
        return new Selection(limits, valuesAndCosts, candidates, excluded, required);
    }

    public Selection among(int... nodes) {
        return new Selection(limits, appraisal, nodes.clone(), excluded, required);
    }

    public Selection excluding(int... nodes) {
        return new Selection(limits, appraisal, candidates, nodes.clone(), required);
    }

    /** These are seeds already. They count towards the size and the budget, and need not be candidates. */
    public Selection requiring(int... nodes) {
        return new Selection(
                limits,
                appraisal,
                candidates,
                excluded,
                Arrays.stream(nodes).sorted().distinct().toArray());
    }

    @Internal
    public Selection alsoExcluding(int... nodes) {
        return excluding(
                IntStream.concat(Arrays.stream(excluded), Arrays.stream(nodes)).toArray());
    }

    @Internal
    public Selection withSize(int size) {
        return with(new Limits(size, limits.budget, limits.target));
    }

    @Internal
    public int size() {
        return limits.seedSetSize;
    }

    @Internal
    public Appraisal appraisal() {
        return appraisal;
    }

    /** The keys that it stands for, beyond those of the classic problem. */
    @Internal
    public List<String> campaignKeys(String targetKey) {
        return Stream.of(
                        appraisal.keys(),
                        Stream.ofNullable(limits.budget == Objective.UNLIMITED ? null : "budget"),
                        Stream.ofNullable(hasTarget() ? targetKey : null))
                .flatMap(Function.identity())
                .toList();
    }

    /** Whether it has a budget or a target. */
    @Internal
    public boolean isThrifty() {
        return limits.isThrifty();
    }

    boolean hasTarget() {
        return limits.target != Objective.UNLIMITED;
    }

    /** Checks the nodes, their values and their costs, and warns if that leaves little to choose. */
    @Internal
    public SeedSpace resolve(TemporalGraph graph, Execution execution) {
        BitSet free = freeNodes(graph.nodeCount());
        NodeWeights values = appraisal.valuesIn(graph);
        NodeWeights costs = appraisal.costsIn(graph, free::get);
        int places = limits.seedSetSize == ANY_NUMBER ? Integer.MAX_VALUE : limits.seedSetSize - required.length;
        double budget = budgetLeft(graph);
        if (values.largest() == 0) {
            execution.warn("Every node is worth 0 by the `valueProperty`, so no seeds are chosen.");
            return new SeedSpace(required, new BitSet(), Objective.ofSeeds(0, values));
        }
        if (limits.isThrifty()) {
            return withinBudget(free, new Objective(values, costs, places, budget, limits.target, true), execution);
        }
        if (free.cardinality() < places) {
            execution.warn("`seedSetSize` is " + limits.seedSetSize + ", but only "
                    + (free.cardinality() + required.length) + " nodes may be chosen, so all of them are seeds.");
        }
        return new SeedSpace(required, free, Objective.ofSeeds(Math.min(places, free.cardinality()), values));
    }

    /** A user's own seeds, in their order and without repeats. */
    @Internal
    public static int[] distinct(int[] seeds, TemporalGraph graph) {
        return Arrays.stream(seeds)
                .map(seed -> Objects.checkIndex(seed, graph.nodeCount()))
                .distinct()
                .toArray();
    }

    private static Selection unlimited() {
        Limits none = new Limits(ANY_NUMBER, Objective.UNLIMITED, Objective.UNLIMITED);
        return new Selection(none, Appraisal.NONE, null, new int[0], new int[0]);
    }

    private Selection with(Limits others) {
        return new Selection(others, appraisal, candidates, excluded, required);
    }

    private BitSet freeNodes(int nodeCount) {
        if (limits.seedSetSize != ANY_NUMBER && required.length > limits.seedSetSize) {
            throw new InfluenceException("`requiredSeeds` holds " + required.length + " nodes, but `seedSetSize`, which"
                    + " counts them, is " + limits.seedSetSize + ". Raise it to at least " + required.length + ".");
        }
        BitSet free = toSet(candidates == null ? IntStream.range(0, nodeCount).toArray() : candidates, nodeCount);
        BitSet barred = toSet(excluded, nodeCount);
        for (int node : required) {
            if (barred.get(node)) {
                throw new NodeException("Both `requiredSeeds` and `excluded` hold ", node, ". Take it out of one.");
            }
        }
        free.andNot(barred);
        free.andNot(toSet(required, nodeCount));
        return free;
    }

    private double budgetLeft(TemporalGraph graph) {
        double paid = Appraisal.sum(appraisal.costsOf(Arrays.stream(required), graph));
        double left = limits.budget * (1 + Objective.ROUNDING) - paid;
        if (left < 0) {
            throw new InfluenceException("`requiredSeeds` cost " + Appraisal.describe(paid) + " together, but the"
                    + " `budget`, which pays for them too, is " + Appraisal.describe(limits.budget)
                    + ". Raise it, or require fewer.");
        }
        return left;
    }

    /** Leaves out the nodes that cost too much even alone. If the rest cost the same, the budget is a number of them. */
    private SeedSpace withinBudget(BitSet free, Objective asked, Execution execution) {
        NodeWeights costs = asked.costs();
        BitSet affordable = new BitSet();
        free.stream().filter(node -> costs.of(node) <= asked.budget()).forEach(affordable::set);
        if (affordable.isEmpty() && required.length == 0) {
            execution.warn(free.stream()
                    .mapToObj(costs::of)
                    .min(Double::compare)
                    .map(cheapest -> "The `budget` of " + Appraisal.describe(limits.budget)
                            + " buys no one, so there are no seeds. The cheapest candidate costs "
                            + Appraisal.describe(cheapest) + ".")
                    .orElse("No node may be chosen, so there are no seeds."));
        }
        Objective objective = asked.amongAtMost(affordable);
        DoubleSummaryStatistics range =
                affordable.stream().mapToDouble(costs::of).summaryStatistics();
        boolean costsMatter = objective.mostSeeds() > 0 && (range.getMin() < range.getMax() || range.getMax() == 0);
        return new SeedSpace(
                required,
                affordable,
                costsMatter
                        ? objective
                        : new Objective(
                                asked.values(),
                                NodeWeights.ONES,
                                objective.mostSeeds(),
                                Objective.UNLIMITED,
                                asked.target(),
                                true));
    }

    private static BitSet toSet(int[] nodes, int nodeCount) {
        BitSet set = new BitSet(nodeCount);
        Arrays.stream(nodes).forEach(node -> set.set(Objects.checkIndex(node, nodeCount)));
        return set;
    }
}
