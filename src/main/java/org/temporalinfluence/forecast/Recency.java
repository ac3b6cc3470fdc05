package org.temporalinfluence.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.temporalinfluence.execution.Execution;

/**
 * A link's chance is its decayed frequency. Two settings follow the latest steps: the half-life that forecast the nodes'
 * activity best, and how much more an arc with many contacts counts than one with few.
 */
final class Recency implements LinkPredictor {
    private final History history;
    private final RecentActivity activity;
    private double byContacts;

    Recency(History history, Execution execution) {
        this.history = history;
        activity = new RecentActivity(history, execution);
    }

    @Override
    public List<Runnable> learnBefore(int end) {
        activity.learnBefore(end);
        int[] lastTwo = TrainingSet.stepsBefore(history.graph(), end, 2);
        if (lastTwo.length == 2) {
            byContacts = bestShareByContacts(lastTwo[1]);
        }
        return List.of();
    }

    @Override
    public Forecast forecast(int snapshot) {
        HalfLife halfLife = activity.halfLife();
        return ofPastPairs(
                        history,
                        snapshot,
                        pair -> (1 - byContacts) * pair.mean(halfLife, History.PRESENT)
                                + byContacts * pair.mean(halfLife, History.INTENSITY))
                .with(activity.forecast(snapshot));
    }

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

    /** By least squares, from 0 to 1. */
    private double bestShareByContacts(int step) {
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
