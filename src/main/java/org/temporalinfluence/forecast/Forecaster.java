package org.temporalinfluence.forecast;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/** Trains a predictor on all but the last snapshot, tests it there, lets it learn that one too, and forecasts the next. */
@Internal
public final class Forecaster {
    private static final int FEWEST_ARCS_TO_TRAIN = 20;

    private final History history;
    private final Execution execution;

    /** {@code method} is the one that was used in the end. */
    @Internal
    public record Answer(
            Forecast forecast, Predictor method, @Nullable Validation validation) {}

    public Forecaster(History history, Execution execution) {
        this.history = history;
        this.execution = execution;
    }

    /** The forecast is the same whether or not it is validated. */
    public Answer forecast(Predictor method, long randomSeed, boolean validates) {
        TemporalGraph graph = history.graph();
        int heldOut = IntStream.iterate(graph.snapshotCount() - 1, snapshot -> snapshot >= 0, snapshot -> snapshot - 1)
                .filter(snapshot -> graph.arcCount(snapshot) > 0)
                .findFirst()
                .orElse(0);
        boolean trains = method == Predictor.LEARNED || method == Predictor.SEAL;
        if (trains
                && Arrays.stream(Lessons.stepsBefore(history, heldOut, 2 * FEWEST_ARCS_TO_TRAIN))
                                .map(graph::arcCount)
                                .sum()
                        < FEWEST_ARCS_TO_TRAIN) {
            execution.warn("There is too little history to train `" + method
                    + "`, so `RECENCY` made the forecast. Training takes three snapshots with arcs, and "
                    + FEWEST_ARCS_TO_TRAIN
                    + " arcs between the first and the last. Project a longer period, or shorter snapshots.");
            return forecast(Predictor.RECENCY, randomSeed, validates);
        }
        LinkPredictor predictor = predictor(method, RandomStream.Purpose.TRAINING.key(randomSeed));
        BooleanSupplier inTime = () -> !trains || !execution.outOfTime();
        execution.runAll(predictor.learnBefore(heldOut));
        Validation validation = validates && graph.firstArc(heldOut) > 0 && inTime.getAsBoolean()
                ? validation(predictor, heldOut)
                : null;
        execution.runAll(predictor.learnBefore(graph.snapshotCount()));
        Forecast forecast = inTime.getAsBoolean() ? predictor.forecast(graph.snapshotCount()) : null;
        if (forecast == null || !inTime.getAsBoolean()) {
            execution.warn("`" + method + "` did not finish within the `timeLimit`, so `RECENCY` made the forecast.");
            return forecast(Predictor.RECENCY, randomSeed, validates);
        }
        return new Answer(forecast, method, validation);
    }

    private LinkPredictor predictor(Predictor method, long key) {
        return switch (method) {
            case LEARNED ->
                new TrainedActivity(TrainedLinks.onFeatures(history, key, execution), history, ~key, execution);
            case SEAL -> TrainedLinks.onSubgraphs(history, key, execution);
            case RECENCY -> new Recency(history, execution);
            case LAST_SNAPSHOT -> new LastSnapshot(history);
        };
    }

    private Validation validation(LinkPredictor predictor, int snapshot) {
        long held = execution.memory().held();
        Forecast forecast = predictor.forecast(snapshot);
        Validation validation = new Validation(
                snapshot,
                Objects.requireNonNull(forecast.averagePrecision(history.graph(), snapshot, execution::checkCancelled)),
                IntStream.range(0, forecast.size())
                        .mapToDouble(forecast::probability)
                        .sum(),
                history.graph().arcCount(snapshot));
        execution.memory().release(execution.memory().held() - held);
        return validation;
    }
}
