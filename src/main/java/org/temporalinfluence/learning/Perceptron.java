package org.temporalinfluence.learning;

import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.execution.RandomStream;

/** One hidden layer beside a linear model, which carries on sensibly beyond the examples seen. */
public final class Perceptron implements Net<float[]> {
    private final int inputs;
    private final int width;
    private final int outputs;
    private final Dense hidden;
    private final Dense top;
    private final Dense direct;
    private final double[] centres;

    public Perceptron(int inputs, int width, int outputs, long key) {
        this.inputs = inputs;
        this.width = width;
        this.outputs = outputs;
        centres = new double[inputs];
        RandomStream random = new RandomStream(key);
        hidden = new Dense(inputs, width, 0.7, random);
        top = new Dense(width, outputs, 0.1, random);
        direct = new Dense(inputs, outputs, 0, random);
    }

    @Override
    public List<Dense> layers() {
        return List.of(hidden, top, direct);
    }

    /** Features that are all positive would pull every weight the same way, and slow the training. */
    @Override
    public void adaptTo(List<float[]> examples) {
        for (float[] features : examples) {
            for (int i = 0; i < inputs; i++) {
                centres[i] += (double) features[i] / examples.size();
            }
        }
    }

    @Override
    public Pass<float[]> newPass() {
        double[] in = new double[inputs];
        double[] units = new double[width];
        double[] unitSlopes = new double[width];
        double[] out = new double[outputs];
        return new Pass<>() {
            @Override
            public double[] forward(float[] features) {
                for (int i = 0; i < inputs; i++) {
                    in[i] = features[i] - centres[i];
                }
                hidden.forward(in, units);
                Dense.rectify(units);
                top.forward(units, out);
                direct.addTo(in, out);
                return out;
            }

            @Override
            public void backward(double[] slopes) {
                direct.learn(in, slopes, false);
                top.learn(units, slopes, true);
                Arrays.fill(unitSlopes, 0);
                top.passBack(slopes, unitSlopes);
                Dense.shut(units, unitSlopes);
                hidden.learn(in, unitSlopes, true);
            }
        };
    }
}
