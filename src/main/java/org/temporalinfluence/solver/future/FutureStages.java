package org.temporalinfluence.solver.future;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;
import org.temporalinfluence.solver.spread.SpreadStages;

/** The algorithms of {@code spread} on a forecast, with its stand-ins kept out of every result. */
final class FutureStages implements Stages<ChosenSeeds, FutureResult> {
    private final Function<Boolean, ForecastModel> forecasts;
    private final TemporalGraph past;
    private final FutureSettings settings;
    private final Objective objective;
    private final Execution execution;
    private @Nullable OnForecast prepared;

    private record OnForecast(ForecastModel forecast, SpreadStages spread) {}

    /** {@code forecasts} is asked once, and told whether the call reports a validation, which takes time. */
    FutureStages(
            TemporalGraph past,
            Function<Boolean, ForecastModel> forecasts,
            FutureSettings settings,
            Objective objective,
            Execution execution) {
        this.past = past;
        this.forecasts = forecasts;
        this.settings = settings;
        this.objective = objective;
        this.execution = execution;
    }

    @Override
    public ChosenSeeds choose(SeedSpace space) {
        OnForecast on = prepared(true);
        return on.forecast().graph().arcCount() == 0
                ? given(new int[0])
                : on.spread().choose(space.with(on.spread().objective()), on.forecast()::expectedOutDegree);
    }

    @Override
    public ChosenSeeds given(int[] seeds) {
        return new ChosenSeeds(seeds, null);
    }

    @Override
    public FutureResult measure(ChosenSeeds chosen) {
        SpreadResult spread = prepared(true).spread().measure(chosen);
        ForecastModel forecast = prepared(true).forecast();
        return new FutureResult(
                spread.seeds(),
                spread.totalSpread(),
                spread.standardError(),
                spread.approximation(),
                forecast.linkCount(),
                forecast.predictor(),
                forecast.validation());
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        OnForecast on = prepared(false);
        return on.spread().reach(seeds).stream()
                .filter(row -> row.node() < on.forecast().realNodeCount())
                .toList();
    }

    @Override
    public double[] loneSpreads() {
        OnForecast on = prepared(false);
        return Arrays.copyOf(on.spread().loneSpreads(), on.forecast().realNodeCount());
    }

    private OnForecast prepared(boolean needsValidation) {
        if (prepared == null) {
            ForecastModel forecast = forecasts.apply(needsValidation);
            Diffusion diffusion = new Diffusion(
                    settings.diffusion().model(),
                    new Probability.FromProperty(ForecastModel.LIVE),
                    RepeatedContacts.ONCE);
            Accuracy given = settings.accuracy();
            // The default delta follows the projection's nodes, without the stand-ins.
            Accuracy accuracy = new Accuracy(
                    given.epsilon(),
                    given.deltaFor(forecast.realNodeCount()),
                    given.samples(),
                    given.simulations(),
                    given.randomSeed());
            SpreadSolver spread = new SpreadSolver(new SpreadSettings(diffusion, settings.algorithm(), accuracy));
            NodeWeights values = Newcomers.withStandIns(
                    objective.values(), past, forecast.graph().nodeCount());
            execution
                    .memory()
                    .grow(
                            values.areAllOne()
                                    ? 0
                                    : NodeWeights.bytesFor(forecast.graph().nodeCount()));
            Objective onForecast = objective.weighing(values, objective.costs());
            prepared = new OnForecast(forecast, spread.prepare(forecast.graph(), onForecast, execution));
        }
        return prepared;
    }
}
