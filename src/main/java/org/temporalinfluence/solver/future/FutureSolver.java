package org.temporalinfluence.solver.future;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.forecast.Forecast;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.Support;
import org.temporalinfluence.solver.spread.SpreadSettings;

/**
 * Influence maximization on the snapshot after the last (Zhang et al.): it forecasts the links, and chooses seeds on
 * them.
 */
public final class FutureSolver implements Solver<FutureResult> {
    private final FutureSettings settings;

    public FutureSolver(FutureSettings settings) {
        this.settings = settings;
    }

    @Override
    public FutureResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        return Solver.super.solve(graph, selection, execution);
    }

    @Override
    public FutureResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return Solver.super.evaluate(graph, seeds, execution);
    }

    @Internal
    @Override
    public Stages<?, FutureResult> prepare(TemporalGraph graph, Objective objective, Execution execution) {
        return new FutureStages(
                graph, needsValidation -> forecast(graph, needsValidation, execution), settings, objective, execution);
    }

    @Internal
    @Override
    public FutureResult withoutSeeds(TemporalGraph graph, Execution execution) {
        return new FutureResult(List.of(), 0, 0, null, 0, settings.predictor(), null);
    }

    @Internal
    @Override
    public void requireSupportFor(Selection selection) {
        Support.require(
                settings.algorithm(), SpreadSettings.Algorithm::support, selection.campaignKeys(Support.TARGET_SPREAD));
    }

    /** Nothing is forecast for it, so it answers where the call itself would not fit. */
    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        return new ForecastMemory(graph, settings, execution).estimate(space);
    }

    /** The {@code topN} likeliest links of the next snapshot that reach the settings' threshold, from the top. */
    public List<PredictedLink> links(TemporalGraph graph, int topN, Execution execution) {
        ForecastMemory.Made made = new ForecastMemory(graph, settings, execution).forecast(false);
        Forecast forecast = made.answer().forecast();
        double threshold = Objects.requireNonNullElse(settings.linkThreshold(), 0.0);
        int[] top = Arrays.stream(forecast.ranked())
                .filter(link -> forecast.reaches(link, threshold))
                .limit(topN)
                .toArray();
        IntPredicate isNew = made.history().newAmong(top, forecast);
        List<PredictedLink> links = Arrays.stream(top)
                .mapToObj(link -> new PredictedLink(
                        forecast.source(link), forecast.target(link), forecast.probability(link), isNew.test(link)))
                .toList();
        if (links.isEmpty()) {
            execution.warn(noLinks());
        }
        return links;
    }

    /** The last {@code folds} snapshots, oldest first, each forecast from its past alone. */
    public List<Fold> backtest(TemporalGraph graph, Selection selection, int folds, Execution execution) {
        return backtest(graph, snapshot -> Optional.of(graph), selection, folds, execution);
    }

    /** {@code asOf} gives the graph with the probabilities that were known before a snapshot, if any were. */
    @Internal
    public List<Fold> backtest(
            TemporalGraph graph,
            IntFunction<Optional<TemporalGraph>> asOf,
            Selection selection,
            int folds,
            Execution execution) {
        requireSupportFor(selection);
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return List.of();
        }
        return new Backtest(graph, settings, selection, execution).run(folds, asOf);
    }

    private ForecastModel forecast(TemporalGraph graph, boolean needsValidation, Execution execution) {
        ForecastModel forecast = ForecastModel.of(graph, settings, needsValidation, execution);
        if (forecast.graph().arcCount() == 0) {
            execution.warn(noLinks());
        }
        return forecast;
    }

    private String noLinks() {
        return "The forecast has no links: "
                + (settings.linkThreshold() == null
                        ? "the latest snapshots are empty."
                        : "none reaches the `linkThreshold` of " + settings.linkThreshold()
                                + ". Lower it, or leave it out.");
    }
}
