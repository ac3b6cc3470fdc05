package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.temporalinfluence.execution.Execution;

/**
 * Forecasts each node's {@link Forecast.Activity} as its decayed mean. The half-life is the one with the least squared
 * error in the nodes' shares over the latest steps, which takes a pass over the nodes for each step and half-life.
 */
final class RecentActivity {
    /** Tuning: the half-lives that are tried, in snapshots. Each costs time. */
    private static final List<HalfLife> HALF_LIVES = DoubleStream.of(0.5, 0.75, 1, 1.5, 2, 3, 5, 8, 16, 32)
            .mapToObj(HalfLife::new)
            .toList();

    /** Tuning: the latest steps that they are tried on. More are steadier, but slower and older. */
    private static final int STEPS = 8;

    /** Tuning: the half-life where the history is too short to choose one. */
    private static final double FIRST_HALF_LIFE = 1;

    private final History history;
    private final Execution execution;
    private HalfLife halfLife = new HalfLife(FIRST_HALF_LIFE);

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
            float[] truth = history.trueShares(step);
            for (int node = 0; node < truth.length; node++) {
                before.of(node);
                for (int i = 0; i < errors.length && before.count() > 0; i++) {
                    double miss = before.mean(HALF_LIVES.get(i), History.SHARE) - truth[node];
                    errors[i] += miss * miss;
                }
            }
        }
        return HALF_LIVES.get(DoubleArrayList.wrap(errors)
                .indexOf(DoubleStream.of(errors).min().orElseThrow()));
    }
}
