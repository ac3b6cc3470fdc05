package org.temporalinfluence.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.neural.Example;
import org.temporalinfluence.neural.Net;
import org.temporalinfluence.neural.Perceptron;

/**
 * Forecasts each node's {@link Forecast.Activity} by Poisson regression on the node's own past, with a
 * {@link Perceptron}.
 *
 * <p>The network learns the logarithm of a factor on the node's recent level. Its examples are nodes in the latest
 * steps. Busy nodes are sampled more often, and each example is weighted by its level over its chance of being sampled.
 * The number of examples is capped, so training takes bounded time. A forecast takes one forward pass for each node
 * that has a past.
 */
final class TrainedActivity {
    private static final int OUTPUTS = History.SHARE + 1;

    private static final int[] CHANNELS = {
        History.OUT, History.IN, History.SHARE, History.FIRST_TIME_OUT, History.CONTACTS_OUT
    };
    /** Three for each of the channels, and the 11 further ones of {@link #featuresOf}. */
    private static final int FEATURES = 3 * CHANNELS.length + 11;

    private static final int BYTES_PER_EXAMPLE = 256;

    // Tuning: two time scales, in snapshots. The shorter also gives a node's recent level.
    private static final HalfLife SHORT = new HalfLife(1.5);
    private static final HalfLife LONG = new HalfLife(6);

    // Tuning: the amount of training and the hidden units, which trade time and memory against quality.
    private static final int MOST_STEPS = 21;
    private static final int FEWEST_EXAMPLES = 10_000;
    private static final int MOST_EXAMPLES = 50_000;
    private static final int PASSES = 3;
    private static final int WIDTH = 12;

    /** Tuning: added to every level, so that a node that has been quiet can be forecast to return. */
    private static final double LOWEST_LEVEL = 0.1;

    /** Tuning: caps the logarithm of the factor, so that one wild output cannot derail the training. */
    private static final double HIGHEST_OUTPUT = 4;

    private final History history;
    private final long key;
    private final Execution execution;
    private final Perceptron net;
    private final TrainingSet<float[]> trainingSet;

    TrainedActivity(History history, long key, Execution execution) {
        this.history = history;
        this.key = key;
        this.execution = execution;
        net = new Perceptron(FEATURES, WIDTH, OUTPUTS, RandomStream.Branch.FIRST_WEIGHTS.of(key));
        trainingSet = new TrainingSet<>(
                net, (output, target) -> expected(output) - target, key, "Training on nodes", execution);
    }

    static long bytesOfExamples(long arcs) {
        return (long) BYTES_PER_EXAMPLE * examplesFor(arcs);
    }

    /** One example for every two arcs, within the limits. */
    private static int examplesFor(long arcs) {
        return (int) Math.max(FEWEST_EXAMPLES, Math.min(MOST_EXAMPLES, arcs / 2));
    }

    /** Gathers the examples, and returns the training. */
    Runnable learnBefore(int end) {
        int[] steps = TrainingSet.stepsBefore(history.graph(), end, MOST_STEPS);
        int examples = examplesFor(history.graph().firstArc(end));
        return trainingSet.prepare(
                steps, step -> examplesOf(step, (double) examples / steps.length), PASSES * examples);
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
        return StrictMath.exp(Math.min(HIGHEST_OUTPUT, output));
    }

    /** Counts are learnt as multiples of the node's recent level, so that the busiest nodes need no extrapolation. */
    private static double scale(Series.Cursor past, int channel) {
        return LOWEST_LEVEL + past.mean(SHORT, channel);
    }

    private List<Example<float[]>> examplesOf(int step, double wanted) {
        Series.Cursor past = history.ofNodes.cursorBefore(step);
        Series.Cursor truth = history.ofNodes.cursorBefore(step + 1);
        int nodeCount = history.graph().nodeCount();
        // An example's level is the node's level of arcs out plus half its level of arcs in.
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
            features[next++] = FeatureScale.log(past.ago(1, channel), FeatureScale.DEGREE);
            features[next++] = FeatureScale.log(past.mean(SHORT, channel), FeatureScale.DEGREE);
            features[next++] = FeatureScale.log(past.mean(LONG, channel), FeatureScale.DEGREE);
        }
        for (int channel = History.OUT; channel <= History.IN; channel++) {
            features[next++] = FeatureScale.log(past.ago(2, channel), FeatureScale.DEGREE);
            features[next++] = FeatureScale.log(past.ago(TrainingSet.WEEK, channel), FeatureScale.DEGREE);
        }
        features[next++] = FeatureScale.log(past.ago(2, History.SHARE), FeatureScale.DEGREE);

        for (int channel = 0; channel < OUTPUTS; channel++) {
            features[next++] = FeatureScale.log(past.ago(1, History.BY_LATENESS + channel), FeatureScale.RATE);
        }
        features[next++] = 1f / past.sinceLast();
        features[next++] = 1f / past.sinceFirst();
        features[next] = (float) past.count() / past.sinceFirst();
        return features;
    }
}
