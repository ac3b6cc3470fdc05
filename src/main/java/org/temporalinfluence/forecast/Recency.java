package org.temporalinfluence.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;

/**
 * A link's chance is its decayed frequency. Two settings follow the latest steps: the half-life that forecast the nodes'
 * activity best, and how much more an arc with many contacts counts than one with few.
 */
final class Recency implements LinkPredictor {
    private static final List<HalfLife> HALF_LIVES = DoubleStream.of(0.5, 0.75, 1, 1.5, 2, 3, 5, 8, 16, 32)
            .mapToObj(HalfLife::new)
            .toList();
    private static final int STEPS = 8;

    private final History history;
    private final Execution execution;
    private HalfLife halfLife = new HalfLife(1);
    private double byContacts;

    Recency(History history, Execution execution) {
        this.history = history;
        this.execution = execution;
    }

    @Override
    public List<Runnable> learnBefore(int end) {
        int[] steps = Lessons.stepsBefore(history.graph(), end, STEPS);
        // With one snapshot behind it, every half-life gives the same.
        if (steps.length > 1) {
            halfLife = bestHalfLife(steps);
            byContacts = bestShareByContacts(steps[steps.length - 1]);
        }
        return List.of();
    }

    @Override
    public Forecast forecast(int snapshot) {
        int nodeCount = history.graph().nodeCount();
        Forecast.Activity activity = new Forecast.Activity(nodeCount);
        float[][] columns = activity.columns();
        Series.Cursor past = history.ofNodes.cursorBefore(snapshot);
        for (int node = 0; node < nodeCount; node++) {
            past.of(node);
            for (int channel = 0; channel < columns.length; channel++) {
                columns[channel][node] = (float) past.mean(halfLife, channel);
            }
        }
        return ofPastPairs(
                        history,
                        snapshot,
                        pair -> (1 - byContacts) * pair.mean(halfLife, History.PRESENT)
                                + byContacts * pair.mean(halfLife, History.INTENSITY))
                .with(activity);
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

    private HalfLife bestHalfLife(int[] steps) {
        double[] errors = new double[HALF_LIVES.size()];
        for (int step : steps) {
            execution.checkCancelled();
            Series.Cursor before = history.ofNodes.cursorBefore(step);
            Series.Cursor after = history.ofNodes.cursorBefore(step + 1);
            for (int node = 0; node < history.graph().nodeCount(); node++) {
                double truth = before.of(node).count() == 0 ? 0 : after.of(node).ago(1, History.SHARE);
                for (int i = 0; i < errors.length && before.count() > 0; i++) {
                    double miss = before.mean(HALF_LIVES.get(i), History.SHARE) - truth;
                    errors[i] += miss * miss;
                }
            }
        }
        return HALF_LIVES.get(IntStream.range(0, errors.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> errors[i]))
                .orElseThrow());
    }

    /** By least squares, from 0 to 1. */
    private double bestShareByContacts(int step) {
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
