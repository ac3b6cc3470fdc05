package org.temporalinfluence.solver.future;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Forecasts each of the last snapshots from a copy of its past, and scores the seeds on what really happened. */
record Backtest(TemporalGraph graph, FutureSettings settings, Selection selection, Execution execution) {
    List<Fold> run(int folds) {
        if (folds < 1 || folds >= graph.snapshotCount()) {
            throw new InfluenceException(
                    "`folds` is " + folds + ", but each fold needs a snapshot before it, and the projection has "
                            + graph.snapshotCount() + " in all. "
                            + (graph.snapshotCount() > 1
                                    ? "Give from 1 to " + (graph.snapshotCount() - 1) + ", or project"
                                    : "Project")
                            + " a longer period or shorter snapshots.");
        }
        List<Fold> done = new ArrayList<>();
        for (int snapshot = graph.snapshotCount() - folds; snapshot < graph.snapshotCount(); snapshot++) {
            long held = execution.memory().held();
            done.add(fold(snapshot));
            execution.memory().release(execution.memory().held() - held);
        }
        return done;
    }

    private Fold fold(int snapshot) {
        execution.memory().grow(graph.sizeInBytes());
        TemporalGraph past = graph.slice(0, snapshot);
        TemporalGraph truth = graph.slice(snapshot, snapshot + 1);
        FutureStages prospect = new FutureStages(past, settings, false, execution);
        if (prospect.isEmpty()) {
            execution.warn("The forecast of some fold has no links, so it has no seeds.");
        }
        List<Integer> seeds = nodesOf(prospect.solve(selection));
        return new Fold(
                snapshot,
                seeds,
                realized(seeds, truth),
                realized(bestOn(truth), truth),
                realized(bestOn(graph.slice(snapshot - 1, snapshot)), truth),
                prospect.forecast().averagePrecision(truth, 0, execution::checkCancelled));
    }

    /** An empty snapshot has no best seeds, and any will do. */
    private List<Integer> bestOn(TemporalGraph snapshot) {
        if (snapshot.arcCount() > 0) {
            return nodesOf(spread().solve(snapshot, selection, execution));
        }
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        return Arrays.stream(
                        space.withRequired(space.atRandom(settings.accuracy().randomSeed())))
                .boxed()
                .toList();
    }

    private double realized(List<Integer> seeds, TemporalGraph truth) {
        return spread().evaluate(
                        truth, seeds.stream().mapToInt(Integer::intValue).toArray(), execution)
                .totalSpread();
    }

    /** The yardsticks are the same whichever algorithm is on trial. */
    private SpreadSolver spread() {
        Accuracy given = settings.accuracy();
        Accuracy choosing = settings.algorithm() == SpreadSettings.Algorithm.RIS ? given : Accuracy.DEFAULT;
        return new SpreadSolver(new SpreadSettings(
                settings.diffusion(),
                SpreadSettings.Algorithm.RIS,
                new Accuracy(
                        choosing.epsilon(),
                        given.delta(),
                        choosing.samples(),
                        given.simulations(),
                        given.randomSeed())));
    }

    private static List<Integer> nodesOf(Outcome outcome) {
        return outcome.seeds().stream().map(Outcome.Seed::node).toList();
    }
}
