package org.temporalinfluence.solver.persistence.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SeedState;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore;

/**
 * Adds picks until a persistence is reached, and leaves out those that it does not need. A single seed often adds
 * nothing, so both go by the persistence of the whole set.
 *
 * <p>A snapshot that passes only just on the RR sets may fail in truth, so they count the snapshots that pass by a
 * margin. A spread of exactly the threshold counts too, since only certain arcs give that.
 */
public final class SeedTrimmer {
    private final SampledProblem problem;
    private final SeedSpace space;
    private final PersistenceGoal goal;
    private final int[] layers;
    private final double standardErrors;
    private final double share;

    /** By snapshot. Null where nothing is left to chance. */
    private final @Nullable PackedRrSets[] uncertain;

    /** The margin is so many standard errors of the RR sets, plus a share of the threshold. */
    public SeedTrimmer(SampledProblem problem, double standardErrors, double share) {
        this.problem = problem;
        space = problem.space();
        goal = problem.goal();
        layers = problem.layersWhere(snapshot -> true);
        this.standardErrors = standardErrors;
        this.share = share;
        uncertain = new PackedRrSets[goal.snapshotCount()];
        for (int layer : layers) {
            PackedRrSets rrSets = problem.rrSets().get(layer);
            uncertain[problem.snapshot(layer)] = rrSets.isExact() ? null : rrSets;
        }
    }

    public int persistenceOf(int[] picks) {
        return persistenceOf(
                problem.spreadsOf(List.of(picks), layers).get(0), goal.idleValue(space.withRequired(picks)));
    }

    /** The fewest of the first picks that reach the aim, or all of them. */
    public int[] firstReaching(int aim, int[] picks) {
        try (SampleTable table = new SampleTable(problem, layers, picks, null)) {
            SeedState state = new SeedState(table);
            while (state.pickCount() < picks.length && persistenceOf(state) < aim) {
                problem.execution().checkCancelled();
                state.add(picks[state.pickCount()]);
            }
            return state.picks();
        }
    }

    /** The picks and greedy further ones, until they reach the aim, a limit, or all that can be had. */
    public int[] extended(int[] picks, int aim) {
        if (persistenceOf(picks) >= aim) {
            return picks;
        }
        int[] ranked = problem.byInfluencePerCostIn(layers);
        int[] extended = picks;
        // The leading nodes mostly do, and spare a table of all.
        long leading = StartingSolutions.ofEachKind(space);
        for (long poolSize : leading < ranked.length ? List.of(leading, (long) ranked.length) : List.of(leading)) {
            int[] start = extended;
            Objective left = space.objective().after(start);
            IntSet taken = new IntOpenHashSet(start);
            int[] pool = Arrays.stream(ranked)
                    .limit(poolSize)
                    .filter(node -> left.affords(node) && !taken.contains(node))
                    .toArray();
            extended = pool.length == 0 || persistenceOf(start) >= aim ? start : extended(start, pool, aim);
        }
        return extended;
    }

    /** Picks go while the others keep the aim, or all that they had. Those that give least for their cost are asked first. */
    public int[] pruned(int[] picks, int aim) {
        return pruned(picks, aim, SeedState::persistence, this::persistenceOf);
    }

    /**
     * The same for all that they have, where simulation has measured the picks. The RR sets then only tell what each
     * would lose, which needs a far smaller margin than their spreads do.
     */
    public int[] pruned(int[] picks, SimulatedScore measured) {
        double[] sampled = problem.spreadsOf(List.of(picks), layers).get(0);
        double[] errors = measured.standardErrors();
        double[] shortfall = measured.spreads();
        Arrays.setAll(shortfall, snapshot -> shortfall[snapshot] - sampled[snapshot]);
        PersistenceGoal corrected = goal.loweredBy(shortfall);
        PersistenceGoal withMargin = corrected.loweredBy(
                Arrays.stream(errors).map(error -> -standardErrors * error).toArray());
        return pruned(
                picks,
                Integer.MAX_VALUE,
                state -> corrected.persistence(state.spreads()),
                state -> withMargin.persistence(state.spreads()));
    }

    private int[] pruned(
            int[] picks, int aim, ToIntFunction<SeedState> persistence, ToIntFunction<SeedState> byMargin) {
        try (SampleTable table = new SampleTable(problem, layers, picks, null)) {
            SeedState state = new SeedState(table, picks);
            int toKeep = Math.min(aim, persistence.applyAsInt(state));
            int toKeepByMargin = Math.min(aim, byMargin.applyAsInt(state));
            for (int pick : IntArrays.reverse(strongestFirst(table, state))) {
                problem.execution().checkCancelled();
                state.setHidden(pick, true);
                boolean isNeedless =
                        persistence.applyAsInt(state) >= toKeep && byMargin.applyAsInt(state) >= toKeepByMargin;
                state.setHidden(pick, false);
                if (isNeedless) {
                    state.remove(pick);
                }
            }
            return strongestFirst(table, state);
        }
    }

    private int[] extended(int[] start, int[] pool, int aim) {
        int[] nodes =
                IntStream.concat(Arrays.stream(start), Arrays.stream(pool)).toArray();
        try (SampleTable table = new SampleTable(problem, layers, nodes, null)) {
            SeedState state = new SeedState(table, start);
            double[] atStart = state.spreads();
            double ofStart = state.idleValue();
            CappedShares shares =
                    new CappedShares(table, state, snapshot -> !passes(snapshot, atStart[snapshot], ofStart), 0);
            LazyGreedy greedy = new LazyGreedy(pool, shares, space.objective().after(start));
            // A node that gains nothing here still counts itself.
            double floor = problem.valueOfAPlace() > 0 ? Double.NEGATIVE_INFINITY : 0;
            boolean hasPicked = true;
            while (hasPicked && persistenceOf(state) < aim) {
                hasPicked = greedy.pick(1, floor).length > 0;
            }
            return state.picks();
        }
    }

    /** By the share of the thresholds that passing snapshots would lose, for each unit of cost. */
    private int[] strongestFirst(SampleTable table, SeedState state) {
        double ofIdleUnit = IntStream.range(0, goal.snapshotCount())
                .filter(snapshot -> goal.passes(snapshot, state.spread(snapshot)))
                .mapToDouble(snapshot -> 1 / goal.needed(snapshot))
                .sum();
        return SeedSpace.ranked(state.picks(), pick -> {
            double loss = ofIdleUnit * goal.idleValue(pick);
            for (int row = table.first(pick); row < table.end(pick); row++) {
                int snapshot = table.snapshot(row);
                loss += goal.passes(snapshot, state.spread(snapshot)) ? state.loss(row) / goal.needed(snapshot) : 0;
            }
            return Knapsack.perUnit(loss, space.objective().costs().of(pick));
        });
    }

    private int persistenceOf(SeedState state) {
        return persistenceOf(state.spreads(), state.idleValue());
    }

    private int persistenceOf(double[] spreads, double ofSeeds) {
        return goal.rule()
                .persistence(
                        DurationRule.pattern(spreads.length, snapshot -> passes(snapshot, spreads[snapshot], ofSeeds)));
    }

    /** What the seeds count for themselves is certain, and needs no margin. */
    private boolean passes(int snapshot, double spread, double ofSeeds) {
        PackedRrSets rrSets = uncertain[snapshot];
        double above = spread - goal.needed(snapshot);
        if (goal.passes(snapshot, ofSeeds) || rrSets == null || above <= 2 * PersistenceGoal.ROUNDING * spread) {
            return goal.passes(snapshot, Math.max(ofSeeds, spread));
        }
        double byChance = goal.needed(snapshot) - (rrSets.isBalanced() ? ofSeeds : 0);
        return above >= standardErrors * rrSets.worstStandardError(byChance) + share * byChance;
    }
}
