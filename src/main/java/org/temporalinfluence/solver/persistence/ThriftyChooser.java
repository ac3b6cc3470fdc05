package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.PersistenceStages.BoundedSeeds;
import org.temporalinfluence.solver.persistence.goal.PersistenceBound;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.search.CostBisection;
import org.temporalinfluence.solver.persistence.search.LocalSearch;
import org.temporalinfluence.solver.persistence.search.SeedTrimmer;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore;

/**
 * Chooses seeds under a budget or for a target. For a target, a {@link CostBisection} finds about the right budget, and
 * the usual search spends it. Its picks are then trimmed to an <em>aim</em> and simulated afresh, and the aim rises
 * until the simulations show the target to be met.
 */
final class ThriftyChooser {
    // Tuning: a snapshot is relied on if it passes by so many standard errors of the RR sets. For a target, it also
    // needs the share of epsilon within which simulations would leave it a near tie.
    private static final double STANDARD_ERRORS = 2;
    private static final double NEAR_TIE_SHARE = 0.5;

    /** Tuning: picks without that margin get a check of their own if they save this share of the cost. */
    private static final double WORTH_A_CHECK = 0.03;

    /** Tuning: the margin that is left once simulation has measured the picks, in its own standard errors. */
    private static final double MEASURED_STANDARD_ERRORS = 1;

    // Tuning: each check takes as long as reporting the seeds does.
    private static final int MOST_CHECKS = 6;
    private static final int MOST_PRUNING_CHECKS = 3;

    private final PersistenceProblem problem;
    private final SeedSpace space;
    private final SeedChooser chooser;
    private final SamplePlanner planner;
    private final NodeWeights costs;
    private SampledProblem sampled;

    /** A bound for all seeds within the limits, once a search has spent all that those allow. */
    private @Nullable PersistenceBound withinLimits;

    ThriftyChooser(SeedChooser chooser) {
        this.chooser = chooser;
        problem = chooser.problem();
        space = chooser.space();
        costs = space.objective().costs();
        planner = new SamplePlanner(problem, space);
        sampled = planner.draw();
    }

    BoundedSeeds choose() {
        int[] ranked = chooser.orderOfBaseline();
        if (!space.objective().hasTarget()) {
            return closest(ranked == null ? searched(Objective.UNLIMITED) : space.firstOf(ranked));
        }
        // A target beyond all snapshots asks for the most that can be had.
        int aim = (int) Math.min(
                Math.ceil(space.objective().target()),
                problem.ceiling(space.seedSetSize()).persistence());
        if (ranked != null) {
            int[] affordable = space.firstOf(ranked);
            return checked(aim, (trimmer, higher) -> trimmer.pruned(trimmer.firstReaching(higher, affordable), higher));
        }
        List<int[]> bases = cheapPicksFor(aim);
        return checked(
                aim,
                (trimmer, higher) -> bases.stream()
                        .map(base -> trimmer.pruned(trimmer.extended(base, higher), higher))
                        .min(Comparator.<int[]>comparingInt(picks -> -Math.min(higher, trimmer.persistenceOf(picks)))
                                .thenComparingDouble(costs::sumOf)
                                .thenComparingInt(picks -> -trimmer.persistenceOf(picks)))
                        .orElseThrow());
    }

    private List<int[]> cheapPicksFor(int aim) {
        SeedTrimmer trimmer = new SeedTrimmer(sampled, 0, 0);
        int[] greedy = trimmer.extended(new int[0], aim);
        int reached = Math.min(aim, trimmer.persistenceOf(greedy));
        boolean hasLimits = !space.objective().allows(space.free().cardinality(), costs.sumOf(space.freeNodes()));
        if (reached < aim && hasLimits) {
            greedy = searched(Objective.UNLIMITED);
            reached = Math.min(aim, trimmer.persistenceOf(greedy));
            if (reached < aim) {
                return List.of(greedy);
            }
        }
        int[] start = trimmer.pruned(greedy, reached);
        if (start.length == 0) {
            return List.of(start);
        }
        CostBisection bisection = CostBisection.from(
                start, reached, sampled, problem.settings().search().effort());
        return List.of(searched(bisection.promisingCost()), bisection.reaching());
    }

    /** The usual search at this budget. The RR sets that it has refined are kept. */
    private int[] searched(double budget) {
        SampledProblem within = sampled.spendingAtMost(budget);
        if (within.space().picks() == 0) {
            return new int[0];
        }
        SnapshotBounds bounds = new SnapshotBounds(within);
        withinLimits = budget == Objective.UNLIMITED
                ? PersistenceBound.of(bounds.bestCase(problem.goal()).persistence())
                : withinLimits;
        LocalSearch.JudgedPicks found = new LocalSearch(
                        bounds, planner::refine, problem.settings().search().effort())
                .search(within);
        sampled = new SampledProblem(problem, space, found.problem().rrSets());
        return chooser.orClosest(found.picks(), found.problem(), bounds);
    }

    /** The picks that the most persistence needs, which is none of them if that is 0. */
    private BoundedSeeds closest(int[] picks) {
        double[] spreads = sampled.spreadsOf(List.of(picks), sampled.layersWhere(snapshot -> true))
                .get(0);
        int[] needed = new SeedTrimmer(sampled, STANDARD_ERRORS, 0).pruned(picks, Integer.MAX_VALUE);
        if (needed.length + space.required().length == 0) {
            problem.execution().warn(PersistenceWarnings.nothingLasts(problem, spreads));
        }
        // The margin of the RR sets may have kept picks that simulation shows to be needless.
        for (int check = 1; ; check++) {
            int[] seeds = chooser.chosen(needed, List.of()).nodes();
            SimulatedScore score = new SimulatedScore(problem.forCheck(check), seeds);
            boolean mayHaveNeedless =
                    score.losses().stream().anyMatch(loss -> loss.snapshots() == 0 && space.isFree(loss.seed()));
            int[] fewer = mayHaveNeedless
                            && check < MOST_PRUNING_CHECKS
                            && !problem.execution().outOfTime()
                    ? new SeedTrimmer(sampled, MEASURED_STANDARD_ERRORS, 0).pruned(needed, score)
                    : needed;
            if (fewer.length == needed.length) {
                return new BoundedSeeds(seeds, true, List.of(boundWithinLimits()), score, false);
            }
            needed = fewer;
        }
    }

    private BoundedSeeds checked(int firstAim, BiFunction<SeedTrimmer, Integer, int[]> picksFor) {
        SeedTrimmer careful = new SeedTrimmer(
                sampled, STANDARD_ERRORS, NEAR_TIE_SHARE * problem.accuracy().epsilon());
        int[] picks = picksFor.apply(careful, firstAim);
        int[] bold = picksFor.apply(new SeedTrimmer(sampled, 0, 0), firstAim);
        int[] tried = costs.sumOf(bold) < (1 - WORTH_A_CHECK) * costs.sumOf(picks) ? bold : picks;
        for (int check = 1, aim = firstAim; ; check++) {
            int[] seeds = chooser.chosen(tried, List.of()).nodes();
            SimulatedScore score = new SimulatedScore(problem.forCheck(check), seeds);
            int missing = (int) Math.ceil(space.objective().target()) - score.persistenceAtLeast();
            if (missing <= 0) {
                SnapshotBounds ofRivals = new SnapshotBounds(sampled.spendingAtMost(space.budgetOfRivals(seeds, true)));
                return new BoundedSeeds(
                        seeds,
                        true,
                        List.of(PersistenceBound.of(
                                ofRivals.bestCase(problem.goal()).persistence())),
                        score,
                        true);
            }
            boolean mayGoOn = check < MOST_CHECKS && !problem.execution().outOfTime();
            boolean isReached = score.persistenceAtLeast() >= firstAim;
            if (mayGoOn && !isReached && Arrays.equals(tried, picks)) {
                aim = Math.max(aim, careful.persistenceOf(picks)) + firstAim - score.persistenceAtLeast();
                picks = picksFor.apply(careful, Math.min(aim, problem.goal().snapshotCount()));
            }
            if (!mayGoOn || isReached || new IntOpenHashSet(tried).equals(new IntOpenHashSet(picks))) {
                return new BoundedSeeds(seeds, true, List.of(boundWithinLimits()), score, false);
            }
            tried = picks;
        }
    }

    private PersistenceBound boundWithinLimits() {
        return withinLimits != null ? withinLimits : problem.ceiling(space.seedSetSize());
    }
}
