package org.temporalinfluence.neural;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.RandomStream;

/**
 * A graph neural network that scores a small graph's first two nodes as a pair. In each layer, a node mixes its own state
 * with the weighted mean of its neighbours'. The score comes from the states of the two and the sum of the others'.
 */
public final class GraphNet implements Net<GraphNet.Graph> {
    private static final int LAYERS = 2;
    private static final int WIDTH = 10;
    private static final int READOUT = 3 * WIDTH;
    private static final int HEAD = 12;
    private static final double POOLING = 0.25;

    private final int inputs;
    private final int mostNodes;
    private final Dense[] own = new Dense[LAYERS];
    private final Dense[] around = new Dense[LAYERS];
    private final Dense head;
    private final Dense top;

    /** {@code features} has a row for each node, and {@code mixing} a row of weights for each, both laid end to end. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Graph(int size, float[] features, float[] mixing) {}

    public GraphNet(int inputs, int mostNodes, long key) {
        this.inputs = inputs;
        this.mostNodes = mostNodes;
        RandomStream random = new RandomStream(key);
        Arrays.setAll(own, layer -> new Dense(widthOf(layer), WIDTH, 0.7, random));
        Arrays.setAll(around, layer -> new Dense(widthOf(layer), WIDTH, 0.7, random));
        head = new Dense(READOUT, HEAD, 1, random);
        top = new Dense(HEAD, 1, 0.3, random);
    }

    @Override
    public List<Dense> layers() {
        return Stream.of(own, around, new Dense[] {head, top})
                .flatMap(Arrays::stream)
                .toList();
    }

    @Override
    public Pass<Graph> newPass() {
        return new GraphPass();
    }

    private int widthOf(int level) {
        return level == 0 ? inputs : WIDTH;
    }

    private final class GraphPass implements Pass<Graph> {
        // By level, node and unit.
        private final double[][][] states = levels();
        private final double[][][] means = levels();
        private final double[][][] slopes = levels();
        private final double[] meanSlopes = new double[WIDTH];
        private final double[] readout = new double[READOUT];
        private final double[] units = new double[HEAD];
        private final double[] out = new double[1];
        private Graph graph = new Graph(0, new float[0], new float[0]);

        @Override
        public double[] forward(Graph input) {
            graph = input;
            for (int node = 0; node < graph.size(); node++) {
                for (int i = 0; i < inputs; i++) {
                    states[0][node][i] = graph.features()[node * inputs + i];
                }
            }
            for (int layer = 0; layer < LAYERS; layer++) {
                for (int node = 0; node < graph.size(); node++) {
                    Arrays.fill(means[layer][node], 0);
                    for (int other = 0; other < graph.size(); other++) {
                        Dense.addScaled(mixing(node, other), states[layer][other], means[layer][node]);
                    }
                    own[layer].forward(states[layer][node], states[layer + 1][node]);
                    around[layer].addTo(means[layer][node], states[layer + 1][node]);
                    Dense.rectify(states[layer + 1][node]);
                }
            }
            Arrays.fill(readout, 0);
            for (int node = 0; node < graph.size(); node++) {
                for (int i = 0; i < WIDTH; i++) {
                    readout[readoutOf(node) + i] += shareOf(node) * states[LAYERS][node][i];
                }
            }
            head.forward(readout, units);
            Dense.rectify(units);
            top.forward(units, out);
            return out;
        }

        @Override
        public void backward(double[] outSlopes) {
            double[] unitSlopes = new double[HEAD];
            double[] readoutSlopes = new double[READOUT];
            top.learn(units, outSlopes, true);
            top.passBack(outSlopes, unitSlopes);
            Dense.shut(units, unitSlopes);
            head.learn(readout, unitSlopes, true);
            head.passBack(unitSlopes, readoutSlopes);
            for (int node = 0; node < graph.size(); node++) {
                for (int i = 0; i < WIDTH; i++) {
                    slopes[LAYERS][node][i] = shareOf(node) * readoutSlopes[readoutOf(node) + i];
                }
            }
            for (int layer = LAYERS - 1; layer >= 0; layer--) {
                backThrough(layer);
            }
        }

        private void backThrough(int layer) {
            for (int node = 0; node < graph.size(); node++) {
                Arrays.fill(slopes[layer][node], 0);
            }
            for (int node = 0; node < graph.size(); node++) {
                double[] above = slopes[layer + 1][node];
                Dense.shut(states[layer + 1][node], above);
                own[layer].learn(states[layer][node], above, true);
                around[layer].learn(means[layer][node], above, false);
                if (layer > 0) {
                    own[layer].passBack(above, slopes[layer][node]);
                    Arrays.fill(meanSlopes, 0);
                    around[layer].passBack(above, meanSlopes);
                    for (int other = 0; other < graph.size(); other++) {
                        Dense.addScaled(mixing(node, other), meanSlopes, slopes[layer][other]);
                    }
                }
            }
        }

        private double mixing(int node, int other) {
            return graph.mixing()[node * graph.size() + other];
        }

        private int readoutOf(int node) {
            return Math.min(node, 2) * WIDTH;
        }

        private double shareOf(int node) {
            return node < 2 ? 1 : POOLING;
        }

        private double[][][] levels() {
            return IntStream.rangeClosed(0, LAYERS)
                    .mapToObj(level -> new double[mostNodes][widthOf(level)])
                    .toArray(double[][][]::new);
        }
    }
}
