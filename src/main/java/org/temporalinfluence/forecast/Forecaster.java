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

/**
 * Makes one forecast. It trains a predictor on the snapshots before the last that has arcs, validates it on that one,
 * lets it learn from the rest too, and forecasts the snapshot after the last.
 *
 * <p>If a trained predictor has too little history or runs out of time, {@code RECENCY} takes over, with a warning.
 */
@Internal
public record Forecaster(History history, Execution execution) {
    /** Tuning: with fewer arcs to learn from, a network would fit only noise. */
    private static final int FEWEST_ARCS_TO_TRAIN = 20;

    /** {@code method} is the one that was used in the end. */
    @Internal
    public record Answer(
            Forecast forecast, Predictor method, @Nullable Validation validation) {}

    /** The forecast is the same whether or not it is validated. */
    public Answer forecast(Predictor method, long randomSeed, boolean validates) {
        TemporalGraph graph = history.graph();
        if (lacksHistory(method, graph)) {
            execution.warn("There is too little history to train the predictor `" + method
                    + "`, so `RECENCY` made the forecast. Training takes three snapshots with arcs, and "
                    + FEWEST_ARCS_TO_TRAIN
                    + " arcs between the first and the last. Project a longer period, or shorter snapshots.");
            return forecast(Predictor.RECENCY, randomSeed, validates);
        }
        int heldOut = lastWithArcs(graph);
        LinkPredictor predictor = predictor(method, RandomStream.Purpose.TRAINING.key(randomSeed));
        BooleanSupplier inTime = () -> !trains(method) || !execution.outOfTime();
        execution.runAll(predictor.learnBefore(heldOut));
        Validation validation = validates && graph.firstArc(heldOut) > 0 && inTime.getAsBoolean()
                ? validation(predictor, heldOut)
                : null;
        execution.runAll(predictor.learnBefore(graph.snapshotCount()));
        Forecast forecast = inTime.getAsBoolean() ? predictor.forecast(graph.snapshotCount()) : null;
        if (forecast == null || !inTime.getAsBoolean()) {
            execution.warn("The predictor `" + method
                    + "` did not finish within the `timeLimit`, so `RECENCY` made the forecast.");
            return forecast(Predictor.RECENCY, randomSeed, validates);
        }
        return new Answer(forecast, method, validation);
    }

    static boolean trains(Predictor method) {
        return method == Predictor.LEARNED || method == Predictor.SEAL;
    }

    /** Whether the predictor needs training and the graph has too few arcs for it. */
    static boolean lacksHistory(Predictor method, TemporalGraph graph) {
        // At least every other step has an arc, so this many steps are enough to tell.
        int[] steps = TrainingSet.stepsBefore(graph, lastWithArcs(graph), 2 * FEWEST_ARCS_TO_TRAIN);
        return trains(method) && Arrays.stream(steps).map(graph::arcCount).sum() < FEWEST_ARCS_TO_TRAIN;
    }

    private static int lastWithArcs(TemporalGraph graph) {
        return IntStream.iterate(graph.snapshotCount() - 1, snapshot -> snapshot >= 0, snapshot -> snapshot - 1)
                .filter(snapshot -> graph.arcCount(snapshot) > 0)
                .findFirst()
                .orElse(0);
    }

    private LinkPredictor predictor(Predictor method, long key) {
        return switch (method) {
            case LEARNED -> {
                LinkPredictor links = TrainedLinks.onFeatures(history, key, execution);
                yield new BlendedActivity(links, history, RandomStream.Branch.ACTIVITY.of(key), execution);
            }
            case SEAL -> TrainedLinks.onSubgraphs(history, key, execution);
            case RECENCY -> new RecentLinks(history, execution);
            case LAST_SNAPSHOT ->
                snapshot -> RecentLinks.ofPastPairs(history, snapshot, pair -> pair.ago(1, History.PRESENT));
        };
    }

    private Validation validation(LinkPredictor predictor, int snapshot) {
        Forecast forecast = predictor.linksAlone(snapshot);
        return new Validation(
                snapshot,
                Objects.requireNonNull(forecast.averagePrecision(history.graph(), snapshot, execution::checkCancelled)),
                IntStream.range(0, forecast.size())
                        .mapToDouble(forecast::probability)
                        .sum(),
                history.graph().arcCount(snapshot));
    }
}
