package org.temporalinfluence.solver.future;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Forecasts each of the last snapshots from a copy of its past, and scores the seeds on what really happened. */
record Backtest(TemporalGraph graph, FutureSettings settings, Selection selection, Execution execution) {
    private record Scored(ForecastModel forecast, @Nullable Double averagePrecision) {}

    List<Fold> run(int folds, IntFunction<Optional<TemporalGraph>> asOf) {
        if (folds < 1 || folds >= graph.snapshotCount()) {
            throw new InfluenceException(
                    "`folds` is " + folds + ", but each fold needs a snapshot before it, and the projection has "
                            + graph.snapshotCount() + " in all. "
                            + (graph.snapshotCount() > 1
                                    ? "Give from 1 to " + (graph.snapshotCount() - 1) + ", or project"
                                    : "Project")
                            + " a longer period or shorter snapshots.");
        }
        return IntStream.range(graph.snapshotCount() - folds, graph.snapshotCount())
                .mapToObj(snapshot -> execution.withOwnMemory(() -> asOf.apply(snapshot)
                        .map(known -> new Backtest(known, settings, selection, execution).fold(snapshot))
                        .orElseGet(() -> new Fold(snapshot, List.of(), 0, 0, 0, null))))
                .toList();
    }

    private Fold fold(int snapshot) {
        execution.memory().grow(graph.sizeInBytes());
        TemporalGraph past = graph.slice(0, snapshot);
        TemporalGraph truth = graph.slice(snapshot, snapshot + 1);
        Scored scored = execution.withOwnMemory(() -> forecast(past, truth));
        ForecastModel forecast = scored.forecast();
        execution.memory().grow(forecast.sizeInBytes());
        if (forecast.graph().arcCount() == 0) {
            execution.warn("The forecast of some fold has no links, so it has no seeds.");
        }
        SeedSpace space = selection.resolve(graph, execution);
        FutureStages stages =
                new FutureStages(past, needsValidation -> forecast, settings, space.objective(), execution);
        ChosenSeeds chosen =
                space.isFutile() ? stages.given(space.required()) : execution.withOwnMemory(() -> stages.choose(space));
        int[] seeds = chosen.seeds();
        Objective asked = space.objective();
        if (asked.hasTarget() && !chosen.meetsTarget()) {
            execution.warn(
                    "The `targetSpread` is not met on the forecast of some fold, which has the seeds that come closest.");
        }
        // Seeds for a target are compared with the best that the same money buys.
        SeedSpace rivals = asked.hasTarget()
                ? space.with(asked.spendingAtMost(asked.costs().sumOf(space.freeAmong(seeds))))
                : space;
        return new Fold(
                snapshot,
                Arrays.stream(seeds).boxed().toList(),
                realized(seeds, truth),
                realized(bestOn(truth, rivals), truth),
                realized(bestOn(graph.slice(snapshot - 1, snapshot), rivals), truth),
                scored.averagePrecision());
    }

    /** The links are scored at once, so that their history is garbage before any seeds are chosen. */
    private Scored forecast(TemporalGraph past, TemporalGraph truth) {
        ForecastMemory.Made made = new ForecastMemory(past, settings, execution).forecastForNetwork(false);
        Double precision = made.answer().forecast().averagePrecision(truth, 0, execution::checkCancelled);
        return new Scored(new ForecastWeigher(made, settings).model(execution), precision);
    }

    /** An empty snapshot has no best seeds, and any will do. */
    private int[] bestOn(TemporalGraph snapshot, SeedSpace space) {
        return snapshot.arcCount() == 0 || space.isFutile()
                ? space.withRequired(
                        space.firstOf(space.shuffled(settings.accuracy().randomSeed())))
                : execution.withOwnMemory(() -> spread().prepare(snapshot, space.objective(), execution)
                        .choose(space)
                        .seeds());
    }

    private double realized(int[] seeds, TemporalGraph truth) {
        return spread().evaluate(truth, seeds, selection.appraisal(), execution)
                .outcome()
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
}
