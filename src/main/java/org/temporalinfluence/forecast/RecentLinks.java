package org.temporalinfluence.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.temporalinfluence.execution.Execution;

/**
 * The {@code RECENCY} predictor: a past pair's probability is its decayed frequency, and no other link is forecast.
 *
 * <p>Two settings are fitted to the latest steps. One is the half-life, from {@link RecentActivity}. The other mixes
 * the pair's presence with its intensity, and so decides how much more an arc with many contacts counts than one with
 * few. Fitting that and forecasting each take one pass over the pairs.
 */
final class RecentLinks implements LinkPredictor {
    private final History history;
    private final RecentActivity activity;
    private double intensityWeight;

    RecentLinks(History history, Execution execution) {
        this.history = history;
        activity = new RecentActivity(history, execution);
    }

    @Override
    public List<Runnable> learnBefore(int end) {
        activity.learnBefore(end);
        int[] lastTwo = TrainingSet.stepsBefore(history.graph(), end, 2);
        if (lastTwo.length == 2) {
            intensityWeight = bestIntensityWeight(lastTwo[1]);
        }
        return List.of();
    }

    @Override
    public Forecast forecast(int snapshot) {
        HalfLife halfLife = activity.halfLife();
        return ofPastPairs(
                        history,
                        snapshot,
                        pair -> (1 - intensityWeight) * pair.mean(halfLife, History.PRESENT)
                                + intensityWeight * pair.mean(halfLife, History.INTENSITY))
                .with(activity.forecast(snapshot));
    }

    /** A forecast of the pairs to which {@code chance}, which is given the pair's past, assigns more than 0. */
    static Forecast ofPastPairs(History history, int snapshot, ToDoubleFunction<Series.Cursor> chance) {
        Forecast forecast = new Forecast(0);
        Series.Cursor past = history.ofPairs.cursorBefore(snapshot);
        for (int pair = 0; pair < history.pairs.count(); pair++) {
            double probability = Math.min(1, chance.applyAsDouble(past.of(pair)));
            if (probability > 0) {
                forecast.add(history.sourceOf(pair), history.targetOf(pair), pair, probability);
            }
        }
        return forecast.trimmed();
    }

    /** The weight, from 0 to 1, that forecasts this step's pairs with the least squared error. */
    private double bestIntensityWeight(int step) {
        HalfLife halfLife = activity.halfLife();
        Series.Cursor before = history.ofPairs.cursorBefore(step);
        Series.Cursor after = history.ofPairs.cursorBefore(step + 1);
        double products = 0;
        double squares = 0;
        for (int pair = 0; pair < history.pairs.count(); pair++) {
            double present = before.of(pair).mean(halfLife, History.PRESENT);
            double discount = present - before.mean(halfLife, History.INTENSITY);
            products += discount * (present - after.of(pair).ago(1, History.PRESENT));
            squares += discount * discount;
        }
        return squares == 0 ? 0 : Math.max(0, Math.min(1, products / squares));
    }
}
