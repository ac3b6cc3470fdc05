package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.simulation.SimulatedScore;

/**
 * Picks a coverage from what the most influential seeds within the limits reach in each snapshot.
 *
 * <p>It has a search and an accuracy of its own, so that every algorithm gets the same coverage.
 */
final class CoveragePilot {
    /** For a graph on which no seeds could hold any coverage. The call's own warning says why. */
    private static final double WHERE_NOTHING_IS_HELD = 1;

    /** Tuning: seeds count as reaching others once they add this share of an average node. */
    private static final double LEAST_GAIN = 0.01;

    private final PersistenceSettings settings;

    CoveragePilot(PersistenceSettings ofCall) {
        settings = new PersistenceSettings(
                new Threshold.Share(1, ofCall.threshold().population()),
                ofCall.rule(),
                ofCall.diffusion(),
                Search.DEFAULT,
                new Accuracy(
                        Accuracy.DEFAULT.epsilon(),
                        null,
                        null,
                        null,
                        ofCall.accuracy().randomSeed()));
    }

    double pick(TemporalGraph graph, Selection selection, Execution execution) {
        if (graph.arcCount() == 0 || graph.snapshotCount() < settings.rule().window()) {
            return WHERE_NOTHING_IS_HELD;
        }
        return execution.quietly(() -> execution.withOwnMemory(() -> {
            SeedSpace space = selection.resolve(graph, execution);
            return space.isFutile()
                    ? WHERE_NOTHING_IS_HELD
                    : pick(
                            new PersistenceSolver(settings)
                                    .problem(graph, space.objective().values(), execution),
                            space);
        }));
    }

    long mostBytes(TemporalGraph graph, Selection selection, Execution execution) {
        return execution.quietly(() -> new PersistenceSolver(settings)
                .estimate(graph, selection, execution)
                .bytesMax());
    }

    private static double pick(PersistenceProblem problem, SeedSpace space) {
        Execution execution = problem.execution();
        HeldShares held = sharesOf(execution.withOwnMemory(() -> mostInfluential(problem, space)), problem);
        if (!held.lastsBeyondTheSeeds() && !space.leavesNoChoice()) {
            // The most influential nodes may act only in bursts, where lesser ones last.
            double justAbove = held.highest() + leastGain(problem) / totalWorth(problem);
            PersistenceProblem easiest = new PersistenceProblem(
                    problem.networks(), problem.goal().scaledBy(justAbove), problem.settings(), execution);
            HeldShares ofLasting =
                    sharesOf(new SeedChooser(easiest, space).choose().nodes(), problem);
            held = ofLasting.lastsBeyondTheSeeds() || held.highest() == 0 ? ofLasting : held;
        }
        return held.highest() == 0 ? WHERE_NOTHING_IS_HELD : held.roundCoverage();
    }

    /** The seeds of {@code TOP_INFLUENCE}, or those with the most influence for their cost if they reach more. */
    private static int[] mostInfluential(PersistenceProblem problem, SeedSpace space) {
        if (space.leavesNoChoice()) {
            return space.withRequired(space.firstOf(space.freeNodes()));
        }
        SampledProblem sampled = new SamplePlanner(problem, space).draw();
        int[] picks = space.firstOf(sampled.byInfluence());
        if (!space.objective().costs().areAllOne()) {
            int[] layers = sampled.layersWhere(snapshot -> true);
            int[] bargains = space.firstOf(sampled.byInfluencePerCostIn(layers));
            List<double[]> spreads = sampled.spreadsOf(List.of(picks, bargains), layers);
            picks = Arrays.stream(spreads.get(1)).sum()
                            > Arrays.stream(spreads.get(0)).sum()
                    ? bargains
                    : picks;
        }
        return space.withRequired(picks);
    }

    private static HeldShares sharesOf(int[] unsorted, PersistenceProblem problem) {
        int[] seeds = Arrays.stream(unsorted).sorted().toArray();
        PersistenceGoal everyone = problem.goal();
        double[] reached = new SimulatedScore(problem, seeds).spreads();
        double[] ofSeeds = everyone.idleSpreads(everyone.idleValue(seeds));
        for (int layer = 0;
                !everyone.countsIdleSeeds() && layer < problem.networks().layerCount();
                layer++) {
            Network network = problem.networks().network(layer);
            ofSeeds[problem.networks().snapshot(layer)] = Arrays.stream(network.nodesAmong(seeds))
                    .mapToDouble(node -> everyone.values().rounded(network.graphNode(node)))
                    .sum();
        }
        for (int snapshot = 0; snapshot < reached.length; snapshot++) {
            reached[snapshot] /= everyone.needed(snapshot);
            ofSeeds[snapshot] = (ofSeeds[snapshot] + leastGain(problem)) / everyone.needed(snapshot);
        }
        return new HeldShares(reached, ofSeeds, everyone.rule());
    }

    private static double leastGain(PersistenceProblem problem) {
        return LEAST_GAIN * problem.goal().values().mean();
    }

    private static double totalWorth(PersistenceProblem problem) {
        NodeWeights values = problem.goal().values();
        return values.total(problem.networks().graph().nodeCount());
    }
}
