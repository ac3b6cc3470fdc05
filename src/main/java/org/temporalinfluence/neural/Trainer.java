package org.temporalinfluence.neural;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Adam (Kingma and Ba, 2015) on shuffled batches, at a rate that falls to nothing. It runs on one thread, so that it repeats. */
public final class Trainer<I> {
    private static final int BATCH = 64;
    private static final double MOMENTUM = 0.9;
    private static final double MEMORY = 0.999;
    private static final double WEIGHT_DECAY = 0.02;
    private static final int BATCHES_BETWEEN_CHECKS = 16;

    private final Net<I> net;
    private final Net.Pass<I> pass;
    private final Loss loss;
    private final RandomStream random;
    private final double[][] weights;
    private final double[][] gradient;
    private final double[][] mean;
    private final double[][] square;
    private double momentumLeft = 1;
    private double memoryLeft = 1;

    /** The slope of a loss at one output. */
    public interface Loss {
        double slope(double output, double target);
    }

    public Trainer(Net<I> net, Loss loss, long key) {
        this.net = net;
        pass = net.newPass();
        this.loss = loss;
        random = new RandomStream(key);
        weights = net.layers().stream()
                .flatMap(layer -> Arrays.stream(layer.weights))
                .toArray(double[][]::new);
        gradient = net.layers().stream()
                .flatMap(layer -> Arrays.stream(layer.gradient))
                .toArray(double[][]::new);
        mean = Arrays.stream(weights).map(row -> new double[row.length]).toArray(double[][]::new);
        square = Arrays.stream(weights).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    /** Goes on from the weights so far, for so many examples in all. A time limit cuts it short. */
    public void fit(List<Example<I>> examples, int draws, double rate, String phase, Execution execution) {
        if (momentumLeft == 1) {
            net.adaptTo(examples.stream().map(Example::input).toList());
        }
        int batches = examples.isEmpty() ? 0 : (draws + BATCH - 1) / BATCH;
        double meanWeight =
                examples.stream().mapToDouble(Example::weight).average().orElse(1);
        int[] order = IntStream.range(0, examples.size()).toArray();
        int next = order.length;
        for (int batch = 0; batch < batches; batch++) {
            if (batch % BATCHES_BETWEEN_CHECKS == 0) {
                execution.progress(phase, (double) batch / batches);
                if (execution.outOfTime()) {
                    return;
                }
            }
            for (int i = 0; i < BATCH; i++) {
                if (next == order.length) {
                    order = random.shuffled(order);
                    next = 0;
                }
                learn(examples.get(order[next++]), 1 / (meanWeight * BATCH));
            }
            step(rate * (1 - (double) batch / batches));
        }
    }

    private void learn(Example<I> example, double scale) {
        double[] outputs = pass.forward(example.input());
        double[] slopes = new double[outputs.length];
        for (int output = 0; output < slopes.length; output++) {
            slopes[output] = scale * example.weight() * loss.slope(outputs[output], example.targets()[output]);
        }
        pass.backward(slopes);
    }

    private void step(double rate) {
        momentumLeft *= MOMENTUM;
        memoryLeft *= MEMORY;
        double size = rate * Math.sqrt(1 - memoryLeft) / (1 - momentumLeft);
        for (int row = 0; row < weights.length; row++) {
            for (int i = 0; i < weights[row].length; i++) {
                double slope = gradient[row][i];
                mean[row][i] += (1 - MOMENTUM) * (slope - mean[row][i]);
                square[row][i] += (1 - MEMORY) * (slope * slope - square[row][i]);
                weights[row][i] -= size * mean[row][i] / (Math.sqrt(square[row][i]) + 1e-9)
                        + rate * WEIGHT_DECAY * weights[row][i];
                gradient[row][i] = 0;
            }
        }
    }
}
