package org.temporalinfluence.neural;

import java.util.Arrays;
import org.temporalinfluence.execution.RandomStream;

/**
 * A fully connected layer, with the gradient that has been gathered for its weights. Each pass through it takes time in
 * proportion to inputs × outputs. Forward passes may run on any threads.
 */
public final class Dense {
    /** Tuning: a scale of first weights that shrinks the signal a little, against the speed of early training. */
    static final double HIDDEN_SCALE = 0.7;

    /** A row for each input, and a last one for the bias. */
    final double[][] weights;

    final double[][] gradient;

    /**
     * Draws uniform weights of variance 2 · scale² / inputs. At a scale of 1 they keep a signal's size through a ReLU.
     */
    Dense(int inputs, int outputs, double scale, RandomStream random) {
        weights = new double[inputs + 1][outputs];
        gradient = new double[inputs + 1][outputs];
        double bound = scale * Math.sqrt(6.0 / inputs);
        for (int input = 0; input < inputs; input++) {
            Arrays.setAll(weights[input], output -> bound * (2 * random.nextDouble() - 1));
        }
    }

    void forward(double[] in, double[] out) {
        System.arraycopy(weights[in.length], 0, out, 0, out.length);
        addTo(in, out);
    }

    /** Adds the outputs without their bias. */
    void addTo(double[] in, double[] out) {
        int input = 0;
        // Rows are short, so four at a time spare most of the loop's overhead.
        for (; input + 4 <= in.length; input += 4) {
            double[] first = weights[input];
            double[] second = weights[input + 1];
            double[] third = weights[input + 2];
            double[] fourth = weights[input + 3];
            double a = in[input];
            double b = in[input + 1];
            double c = in[input + 2];
            double d = in[input + 3];
            for (int i = 0; i < out.length; i++) {
                out[i] += a * first[i] + b * second[i] + (c * third[i] + d * fourth[i]);
            }
        }
        for (; input < in.length; input++) {
            addScaled(in[input], weights[input], out);
        }
    }

    /** Gathers the gradient, given the loss's slope at each output. */
    void addGradient(double[] in, double[] slopes, boolean withBias) {
        for (int input = 0; input < in.length; input++) {
            addScaled(in[input], slopes, gradient[input]);
        }
        addScaled(withBias ? 1 : 0, slopes, gradient[in.length]);
    }

    /** Adds the loss's slope at each input. */
    void addInputSlopes(double[] slopes, double[] inputSlopes) {
        for (int input = 0; input < inputSlopes.length; input++) {
            double[] row = weights[input];
            double sum = 0;
            for (int output = 0; output < row.length; output++) {
                sum += row[output] * slopes[output];
            }
            inputSlopes[input] += sum;
        }
    }

    static void addScaled(double factor, double[] values, double[] sums) {
        if (factor != 0) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += factor * values[i];
            }
        }
    }

    /** Applies the ReLU in place. */
    static void rectify(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(0, values[i]);
        }
    }

    /** Takes slopes back through the ReLU: those of the units that it set to 0 become 0. */
    static void rectifyBackward(double[] rectified, double[] slopes) {
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = rectified[i] > 0 ? slopes[i] : 0;
        }
    }
}
