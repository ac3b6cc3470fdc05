package org.temporalinfluence.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.neural.Example;
import org.temporalinfluence.neural.Net;
import org.temporalinfluence.neural.Perceptron;
import org.temporalinfluence.neural.Trainer;

/** What each node will do in all, as Poisson regression learns it from the nodes' own pasts. */
final class TrainedActivity {
    private static final int OUTPUTS = History.SHARE + 1;

    private static final int[] CHANNELS = {
        History.OUT, History.IN, History.SHARE, History.FIRST_TIME_OUT, History.CONTACTS_OUT
    };
    private static final int FEATURES = 3 * CHANNELS.length + 11;
    private static final HalfLife SHORT = new HalfLife(1.5);
    private static final HalfLife LONG = new HalfLife(6);
    private static final int MOST_STEPS = 21;
    private static final int FEWEST_EXAMPLES = 10_000;
    private static final int MOST_EXAMPLES = 50_000;
    private static final int BYTES_PER_EXAMPLE = 256;
    private static final int PASSES = 3;
    private static final int WIDTH = 12;
    private static final double UNIT = 0.3;
    private static final double LOWEST_LEVEL = 0.1;

    private final History history;
    private final long key;
    private final Execution execution;
    private final Perceptron net;
    private final TrainingSet<float[]> lessons;

    TrainedActivity(History history, long key, Execution execution) {
        this.history = history;
        this.key = key;
        this.execution = execution;
        net = new Perceptron(FEATURES, WIDTH, OUTPUTS, RandomStream.Branch.FIRST_WEIGHTS.of(key));
        lessons = new TrainingSet<>(
                new Trainer<>(
                        net, (output, target) -> expected(output) - target, RandomStream.Branch.EXAMPLE_ORDER.of(key)),
                "Training on nodes",
                execution);
    }

    static long bytesOfExamples(long arcs) {
        return (long) BYTES_PER_EXAMPLE * examplesFor(arcs);
    }

    private static int examplesFor(long arcs) {
        return (int) Math.max(FEWEST_EXAMPLES, Math.min(MOST_EXAMPLES, arcs / 2));
    }

    /** Gathers the examples, and returns the training. */
    Runnable learnBefore(int end) {
        int[] steps = TrainingSet.stepsBefore(history.graph(), end, MOST_STEPS);
        int examples = examplesFor(history.graph().firstArc(end));
        return lessons.prepare(steps, step -> examplesOf(step, (double) examples / steps.length), PASSES * examples);
    }

    Forecast.Activity forecast(int snapshot) {
        Forecast.Activity activity = new Forecast.Activity(history.graph().nodeCount());
        float[][] columns = activity.columns();
        Series.Cursor past = history.ofNodes.cursorBefore(snapshot);
        Net.Pass<float[]> pass = net.newPass();
        for (int node = 0; node < history.graph().nodeCount(); node++) {
            execution.checkCancelled();
            if (past.of(node).count() > 0) {
                double[] outputs = pass.forward(featuresOf(past));
                for (int channel = 0; channel < OUTPUTS; channel++) {
                    columns[channel][node] = (float) (expected(outputs[channel]) * scale(past, channel));
                }
            }
        }
        return activity;
    }

    private static double expected(double output) {
        return StrictMath.exp(Math.min(4, output));
    }

    /** Counts are learnt as multiples of the node's recent level, so that the busiest nodes need no extrapolation. */
    private static double scale(Series.Cursor past, int channel) {
        return LOWEST_LEVEL + past.mean(SHORT, channel);
    }

    private List<Example<float[]>> examplesOf(int step, double wanted) {
        Series.Cursor past = history.ofNodes.cursorBefore(step);
        Series.Cursor truth = history.ofNodes.cursorBefore(step + 1);
        int nodeCount = history.graph().nodeCount();
        double[] level = new double[nodeCount];
        Arrays.setAll(
                level, node -> past.of(node).count() == 0 ? 0 : scale(past, History.OUT) + scale(past, History.IN) / 2);
        double total = Arrays.stream(level).filter(one -> one > 0).sum();
        RandomStream random = new RandomStream(RandomStream.derive(key, step));
        List<Example<float[]>> examples = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            double kept = Math.min(1, wanted * level[node] / total);
            if (kept > 0 && random.nextDouble() < kept) {
                past.of(node);
                truth.of(node);
                float[] targets = new float[OUTPUTS];
                for (int channel = 0; channel < OUTPUTS; channel++) {
                    targets[channel] = (float) (truth.ago(1, channel) / scale(past, channel));
                }
                examples.add(new Example<>(featuresOf(past), targets, level[node] / kept));
            }
        }
        return examples;
    }

    private static float[] featuresOf(Series.Cursor past) {
        float[] features = new float[FEATURES];
        int next = 0;
        for (int channel : CHANNELS) {
            features[next++] = FeaturesAtCutoff.squashed(past.ago(1, channel), UNIT);
            features[next++] = FeaturesAtCutoff.squashed(past.mean(SHORT, channel), UNIT);
            features[next++] = FeaturesAtCutoff.squashed(past.mean(LONG, channel), UNIT);
        }
        for (int channel = History.OUT; channel <= History.IN; channel++) {
            features[next++] = FeaturesAtCutoff.squashed(past.ago(2, channel), UNIT);
            features[next++] = FeaturesAtCutoff.squashed(past.ago(TrainingSet.WEEK, channel), UNIT);
        }
        features[next++] = FeaturesAtCutoff.squashed(past.ago(2, History.SHARE), UNIT);

        for (int channel = 0; channel < OUTPUTS; channel++) {
            features[next++] = FeaturesAtCutoff.squashed(past.ago(1, History.BY_LATENESS + channel), 0.1);
        }
        features[next++] = 1f / past.sinceLast();
        features[next++] = 1f / past.sinceFirst();
        features[next] = (float) past.count() / past.sinceFirst();
        return features;
    }
}
