package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.PersistenceStages.BoundedSeeds;
import org.temporalinfluence.solver.persistence.exact.Playoff;
import org.temporalinfluence.solver.persistence.goal.PersistenceBound;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.search.LazyReplace;
import org.temporalinfluence.solver.persistence.search.LocalSearch;
import org.temporalinfluence.solver.persistence.search.ReverseGreedy;

/**
 * Runs the algorithm that the settings name. If one of the four searches finds no persistence, it runs again at lower
 * thresholds, so that the user gets the seeds that come closest.
 */
record SeedChooser(PersistenceProblem problem, SeedSpace space) {
    /**
     * Tuning: the most searches at lower thresholds, and the share of the effort that a local search gets in each. Both
     * trade time for seeds that come closer.
     */
    private static final int LOWERED_TRIES = 6;

    private static final double LOWERED_EFFORT = 0.15;

    BoundedSeeds choose() {
        if (space.objective().isThrifty()) {
            return new ThriftyChooser(this).choose();
        }
        if (space.leavesNoChoice()) {
            return chosen(space.firstOf(space.freeNodes()), List.of());
        }
        return switch (problem.settings().search().algorithm()) {
            case DEGREE, RANDOM -> underTheCeiling(space.firstOf(Objects.requireNonNull(orderOfBaseline())));
            case TOP_INFLUENCE ->
                underTheCeiling(
                        space.firstOf(new SamplePlanner(problem, space).draw().byInfluence()));
            case LOCAL_SEARCH, REVERSE_GREEDY, LAZY_REPLACE, EXACT -> search(new SamplePlanner(problem, space));
        };
    }

    /** The free nodes as {@code DEGREE} or {@code RANDOM} takes them, or null for any other algorithm. */
    int @Nullable [] orderOfBaseline() {
        return switch (problem.settings().search().algorithm()) {
            case DEGREE -> {
                int[] degrees = problem.networks().graph().outDegrees();
                yield space.rankedBy(node -> degrees[node]);
            }
            case RANDOM -> space.shuffled(problem.accuracy().randomSeed());
            default -> null;
        };
    }

    private BoundedSeeds underTheCeiling(int[] picks) {
        return chosen(picks, List.of(problem.ceiling(space.seedSetSize())));
    }

    BoundedSeeds chosen(int[] picks, List<PersistenceBound> bounds) {
        return new BoundedSeeds(
                Arrays.stream(space.withRequired(picks)).sorted().toArray(), true, bounds, null, false);
    }

    private BoundedSeeds search(SamplePlanner planner) {
        Search search = problem.settings().search();
        SampledProblem sampled = planner.draw();
        SnapshotBounds bounds = new SnapshotBounds(sampled);
        LocalSearch thorough = new LocalSearch(bounds, planner::refine, search.effort());

        if (search.algorithm() != Search.Algorithm.EXACT) {
            PersistenceBound bestCase =
                    PersistenceBound.of(bounds.bestCase(problem.goal()).persistence());
            return chosen(orClosest(heuristic(sampled, thorough), sampled, bounds), List.of(bestCase));
        }
        LocalSearch.JudgedPicks start = thorough.search(sampled);
        Playoff playoff = new Playoff(start.problem(), bounds.promisingLayers(sampled));
        return chosen(orClosest(playoff.challenge(start.picks()), start.problem(), bounds), playoff.bounds());
    }

    private int[] heuristic(SampledProblem sampled, LocalSearch localSearch) {
        return switch (problem.settings().search().algorithm()) {
            case REVERSE_GREEDY -> ReverseGreedy.choose(sampled, localSearch.bounds());
            case LAZY_REPLACE -> LazyReplace.choose(sampled, localSearch.bounds());
            default -> localSearch.search(sampled).picks();
        };
    }

    /**
     * The picks if they have any persistence. Otherwise, the best picks met in a bisection for the highest share of the
     * thresholds that can be held.
     */
    int[] orClosest(int[] picks, SampledProblem sampled, SnapshotBounds bounds) {
        LocalSearch brief = new LocalSearch(
                bounds,
                (same, layers) -> same,
                LOWERED_EFFORT * problem.settings().search().effort());
        int[] best = picks;
        double held = closeness(sampled, picks);
        double tooHigh = Math.min(1, problem.goal().closeness(brief.bounds().greedySpreads()));
        for (int tries = 0;
                tries < LOWERED_TRIES && held < tooHigh && !problem.execution().outOfTime();
                tries++) {
            double level = tries == 0 && tooHigh < 1 ? tooHigh : (held + tooHigh) / 2;
            int[] found = heuristic(sampled.scaledBy(level), brief);
            double reached = closeness(sampled, found);
            if (reached > held) {
                best = found;
                held = reached;
            }
            if (reached < level) {
                tooHigh = level;
            }
        }
        return best;
    }

    private double closeness(SampledProblem sampled, int[] picks) {
        List<double[]> spreads = sampled.spreadsOf(List.of(picks), sampled.layersWhere(snapshot -> true));
        return problem.goal().closeness(spreads.get(0));
    }
}
