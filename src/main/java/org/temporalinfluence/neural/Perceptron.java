package org.temporalinfluence.neural;

import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.RandomStream;

/** One hidden layer beside a linear model, which carries on sensibly beyond the examples seen. */
public final class Perceptron implements Net<float[]> {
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
        first = new Dense(inputs, width + outputs, 0.7, random);
        Arrays.stream(first.weights).forEach(row -> Arrays.fill(row, width, width + outputs, 0));
        top = new Dense(width, outputs, 0.1, random);
    }

    @Override
    public List<Dense> layers() {
        return List.of(first, top);
    }

    /** Features that are all positive would pull every weight the same way, and slow the training. */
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
                top.learn(units, slopes, true);
                Arrays.fill(unitSlopes, 0);
                top.passBack(slopes, unitSlopes);
                Dense.shut(units, unitSlopes);
                System.arraycopy(unitSlopes, 0, sumSlopes, 0, width);
                System.arraycopy(slopes, 0, sumSlopes, width, outputs);
                first.learn(in, sumSlopes, true);
            }
        };
    }
}
