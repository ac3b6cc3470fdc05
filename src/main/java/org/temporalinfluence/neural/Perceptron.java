package org.temporalinfluence.neural;

import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.RandomStream;

/**
 * A perceptron with one hidden layer of ReLUs, plus a linear model of the same inputs. The outputs of the two are
 * added. The linear part starts at 0, and extrapolates sensibly beyond the examples seen.
 *
 * <p>A pass takes time in proportion to inputs × (width + outputs).
 */
public final class Perceptron implements Net<float[]> {
    /** Tuning: small first weights on top start the outputs near 0, at the price of slower hidden units. */
    private static final double TOP_SCALE = 0.1;

    private final int inputs;
    private final int width;
    private final int outputs;
    /** The hidden units, and after them the linear model's outputs. */
    private final Dense first;

    private final Dense top;
    private final double[] centres;

    public Perceptron(int inputs, int width, int outputs, long key) {
        this.inputs = inputs;
        this.width = width;
        this.outputs = outputs;
        centres = new double[inputs];
        RandomStream random = new RandomStream(key);
        first = new Dense(inputs, width + outputs, Dense.HIDDEN_SCALE, random);
        Arrays.stream(first.weights).forEach(row -> Arrays.fill(row, width, width + outputs, 0));
        top = new Dense(width, outputs, TOP_SCALE, random);
    }

    @Override
    public List<Dense> layers() {
        return List.of(first, top);
    }

    /** Centres each feature on its mean. Features that are all positive would pull every weight the same way. */
    @Override
    public void adaptTo(List<float[]> examples) {
        for (float[] features : examples) {
            for (int i = 0; i < inputs; i++) {
                centres[i] += features[i];
            }
        }
        Arrays.setAll(centres, i -> centres[i] / Math.max(1, examples.size()));
    }

    @Override
    public Pass<float[]> newPass() {
        double[] in = new double[inputs];
        double[] sums = new double[width + outputs];
        double[] sumSlopes = new double[width + outputs];
        double[] units = new double[width];
        double[] unitSlopes = new double[width];
        double[] out = new double[outputs];
        return new Pass<>() {
            @Override
            public double[] forward(float[] features) {
                for (int i = 0; i < inputs; i++) {
                    in[i] = features[i] - centres[i];
                }
                first.forward(in, sums);
                System.arraycopy(sums, 0, units, 0, width);
                Dense.rectify(units);
                top.forward(units, out);
                for (int i = 0; i < outputs; i++) {
                    out[i] += sums[width + i];
                }
                return out;
            }

            @Override
            public void backward(double[] slopes) {
                top.addGradient(units, slopes, true);
                Arrays.fill(unitSlopes, 0);
                top.addInputSlopes(slopes, unitSlopes);
                Dense.rectifyBackward(units, unitSlopes);
                System.arraycopy(unitSlopes, 0, sumSlopes, 0, width);
                System.arraycopy(slopes, 0, sumSlopes, width, outputs);
                first.addGradient(in, sumSlopes, true);
            }
        };
    }
}
