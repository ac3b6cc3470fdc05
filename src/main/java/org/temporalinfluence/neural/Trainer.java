package org.temporalinfluence.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/**
 * Fits a {@link Net} with Adam (Kingma and Ba, 2015) on shuffled batches, with weight decay and a learning rate that
 * falls linearly to 0. It runs on one thread, so that results repeat. Each example drawn costs one forward and one
 * backward pass.
 */
public final class Trainer<I> {
    // Adam's β₁ and β₂ (Kingma and Ba, 2015): how slowly the means of the gradient and of its square forget.
    private static final double BETA_1 = 0.9;
    private static final double BETA_2 = 0.999;

    /** Tuning: keeps Adam from dividing by 0. */
    private static final double EPSILON = 1e-9;

    /** Tuning: larger batches take fewer updates, each with less noise. */
    private static final int BATCH = 64;

    /** Tuning: pulls the weights towards 0, which trades a close fit against fitting noise. */
    private static final double WEIGHT_DECAY = 0.02;

    /** Tuning: how soon cancellation and the time limit are noticed, against the cost of asking. */
    private static final int BATCHES_BETWEEN_CHECKS = 16;

    private final Net<I> net;
    private final Net.Pass<I> pass;
    private final LossSlope loss;
    private final RandomStream random;
    private final List<WeightRow> rows = new ArrayList<>();

    // β₁ and β₂ to the power of the updates so far, which correct the means for having started at 0.
    private double beta1Power = 1;
    private double beta2Power = 1;

    /** The slope of a loss at one output. */
    public interface LossSlope {
        double slope(double output, double target);
    }

    /** One row of a layer's weights, with its gradient and Adam's running means of the gradient and of its square. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record WeightRow(double[] weights, double[] gradient, double[] mean, double[] square) {}

    public Trainer(Net<I> net, LossSlope loss, long key) {
        this.net = net;
        pass = net.newPass();
        this.loss = loss;
        random = new RandomStream(key);
        for (Dense layer : net.layers()) {
            for (int row = 0; row < layer.weights.length; row++) {
                int length = layer.weights[row].length;
                rows.add(
                        new WeightRow(layer.weights[row], layer.gradient[row], new double[length], new double[length]));
            }
        }
    }

    /**
     * Trains on from the present weights until {@code draws} examples have been drawn, or the time limit has passed.
     */
    public void fit(List<Example<I>> examples, int draws, double rate, String phase, Execution execution) {
        if (beta1Power == 1) {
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
            update(rate * (1 - (double) batch / batches));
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

    private void update(double rate) {
        beta1Power *= BETA_1;
        beta2Power *= BETA_2;
        double size = rate * Math.sqrt(1 - beta2Power) / (1 - beta1Power);
        for (WeightRow row : rows) {
            for (int i = 0; i < row.weights.length; i++) {
                double slope = row.gradient[i];
                row.mean[i] += (1 - BETA_1) * (slope - row.mean[i]);
                row.square[i] += (1 - BETA_2) * (slope * slope - row.square[i]);
                row.weights[i] -= size * row.mean[i] / (Math.sqrt(row.square[i]) + EPSILON)
                        + rate * WEIGHT_DECAY * row.weights[i];
                row.gradient[i] = 0;
            }
        }
    }
}
