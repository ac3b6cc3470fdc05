package org.temporalinfluence.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;

/** Expects each node to do its decayed mean, at the half-life that did best in the latest steps. */
final class RecentActivity {
    private static final List<HalfLife> HALF_LIVES = DoubleStream.of(0.5, 0.75, 1, 1.5, 2, 3, 5, 8, 16, 32)
            .mapToObj(HalfLife::new)
            .toList();
    private static final int STEPS = 8;

    private final History history;
    private final Execution execution;
    private HalfLife halfLife = new HalfLife(1);

    RecentActivity(History history, Execution execution) {
        this.history = history;
        this.execution = execution;
    }

    void learnBefore(int end) {
        int[] steps = TrainingSet.stepsBefore(history.graph(), end, STEPS);
        // With one snapshot behind it, every half-life gives the same.
        if (steps.length > 1) {
            halfLife = bestHalfLife(steps);
        }
    }

    HalfLife halfLife() {
        return halfLife;
    }

    Forecast.Activity forecast(int snapshot) {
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
        return activity;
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
}
