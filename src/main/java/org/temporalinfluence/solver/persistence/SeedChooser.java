package org.temporalinfluence.solver.persistence;

import java.util.List;
import java.util.function.Function;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.persistence.exact.Playoff;
import org.temporalinfluence.solver.persistence.goal.BoundedPicks;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.RiskShares;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SampledScore;
import org.temporalinfluence.solver.persistence.samples.SnapshotBounds;
import org.temporalinfluence.solver.persistence.search.LazyReplace;
import org.temporalinfluence.solver.persistence.search.LocalSearch;
import org.temporalinfluence.solver.persistence.search.ReverseGreedy;

/** Runs the algorithm that the settings name. If it finds no persistence, it runs again at lower thresholds. */
final class SeedChooser {
    private static final int LOWERED_TRIES = 6;
    private static final double LOWERED_EFFORT = 0.15;

    private final SnapshotNetworks networks;
    private final PersistenceGoal goal;
    private final SeedSpace space;
    private final PersistenceSettings settings;
    private final Execution execution;

    SeedChooser(
            SnapshotNetworks networks,
            PersistenceGoal goal,
            SeedSpace space,
            PersistenceSettings settings,
            Execution execution) {
        this.networks = networks;
        this.goal = goal;
        this.space = space;
        this.settings = settings;
        this.execution = execution;
    }

    /** There is more than one set to choose from. */
    BoundedPicks choose() {
        return switch (settings.search().algorithm()) {
            case DEGREE -> {
                int[] degrees = networks.graph().outDegrees();
                yield underTheCeiling(space.highest(node -> degrees[node]));
            }
            case RANDOM -> underTheCeiling(space.atRandom(settings.accuracy().randomSeed()));
            case TOP_INFLUENCE -> underTheCeiling(space.firstOf(planner().draw().byInfluence()));
            case LOCAL_SEARCH, REVERSE_GREEDY, LAZY_REPLACE, EXACT -> search(planner());
        };
    }

    private BoundedPicks underTheCeiling(int[] picks) {
        return BoundedPicks.boundedBy(
                picks, goal.persistence(SnapshotBounds.ceilings(networks, goal, space.seedSetSize())));
    }

    private SamplePlanner planner() {
        return new SamplePlanner(networks, goal, space, settings, execution);
    }

    private BoundedPicks search(SamplePlanner planner) {
        SampledProblem problem = planner.draw();
        double logRisk = RiskShares.of(networks, settings.accuracy()).ofSamples();
        SnapshotBounds outlook = new SnapshotBounds(problem, logRisk, execution);
        LocalSearch thorough = localSearch(planner::refine, 1);
        SampledProblem judged = problem;
        BoundedPicks choice;
        if (settings.search().algorithm() == Search.Algorithm.EXACT) {
            LocalSearch.Found start = thorough.search(problem, outlook);
            judged = start.problem;
            choice = new Playoff(judged, outlook.promisingLayers(problem), settings.accuracy(), execution)
                    .challenge(start.picks);
        } else {
            choice = BoundedPicks.boundedBy(
                    heuristic(problem, outlook, thorough),
                    outlook.bestCase(goal).persistence());
        }
        LocalSearch brief = localSearch((same, layers) -> same, LOWERED_EFFORT);
        return new BoundedPicks(
                closest(judged, outlook, choice.picks(), lowered -> heuristic(lowered, outlook, brief)),
                choice.hopes());
    }

    private int[] heuristic(SampledProblem problem, SnapshotBounds outlook, LocalSearch localSearch) {
        return switch (settings.search().algorithm()) {
            case REVERSE_GREEDY -> ReverseGreedy.choose(problem, outlook, execution);
            case LAZY_REPLACE -> LazyReplace.choose(problem, outlook, execution);
            default -> localSearch.search(problem, outlook).picks;
        };
    }

    private LocalSearch localSearch(LocalSearch.Refiner refiner, double shareOfEffort) {
        return new LocalSearch(
                refiner,
                shareOfEffort * settings.search().effort(),
                settings.accuracy().randomSeed(),
                execution);
    }

    /**
     * Picks with persistence stay. Others give way to the best of a bisection for the highest threshold that can be
     * held.
     */
    private int[] closest(
            SampledProblem problem, SnapshotBounds outlook, int[] picks, Function<SampledProblem, int[]> algorithm) {
        int[] best = picks;
        double held = closeness(problem, picks);
        double tooHigh = Math.min(1, goal.closeness(outlook.greedySpreads()));
        for (int tries = 0; tries < LOWERED_TRIES && held < tooHigh && !execution.outOfTime(); tries++) {
            double level = tries == 0 && tooHigh < 1 ? tooHigh : (held + tooHigh) / 2;
            int[] found = algorithm.apply(problem.withGoal(goal.scaledBy(level)));
            double reached = closeness(problem, found);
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

    private double closeness(SampledProblem problem, int[] picks) {
        return SampledScore.bestFirst(List.of(picks), problem, problem.layersWhere(snapshot -> true), execution)
                .get(0)
                .closeness;
    }
}
