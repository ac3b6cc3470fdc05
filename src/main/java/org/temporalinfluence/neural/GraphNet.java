package org.temporalinfluence.neural;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.RandomStream;

/**
 * A graph neural network that scores the first two nodes of a small graph as a pair, after SEAL (Zhang and Chen, 2018).
 *
 * <p>In each layer, a node's next state is ReLU(A · its state + B · the weighted mean of its neighbours' states +
 * bias). The readout joins the last states of the two nodes and the scaled sum of all others, where SEAL sorts the
 * nodes instead. One more hidden layer turns the readout into the score.
 *
 * <p>A pass over n nodes takes O(n² · width + n · width²) time for each layer.
 */
public final class GraphNet implements Net<GraphNet.Graph> {
    // Tuning: the size of the network, which trades time against what it can learn.
    private static final int LAYERS = 2;
    private static final int WIDTH = 10;
    private static final int HEAD_WIDTH = 12;

    /** The states of the two nodes of the pair, and the sum of the others'. */
    private static final int READOUT = 3 * WIDTH;

    /** Tuning: scales the sum of the other nodes' states, so that it does not drown those of the pair. */
    private static final double POOLING = 0.25;

    /** Tuning: small first weights on top start the score near 0, at the price of slower layers below. */
    private static final double TOP_SCALE = 0.3;

    private final int inputs;
    private final int mostNodes;
    private final Dense[] ofSelf = new Dense[LAYERS];
    private final Dense[] ofNeighbours = new Dense[LAYERS];
    private final Dense head;
    private final Dense top;

    /**
     * One input. Both arrays hold a row for each node, laid end to end.
     *
     * @param mixing entry (i, j) is the weight of node j in the mean around node i
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Graph(int size, float[] features, float[] mixing) {}

    public GraphNet(int inputs, int mostNodes, long key) {
        this.inputs = inputs;
        this.mostNodes = mostNodes;
        RandomStream random = new RandomStream(key);
        Arrays.setAll(ofSelf, layer -> new Dense(widthOf(layer), WIDTH, Dense.HIDDEN_SCALE, random));
        Arrays.setAll(ofNeighbours, layer -> new Dense(widthOf(layer), WIDTH, Dense.HIDDEN_SCALE, random));
        head = new Dense(READOUT, HEAD_WIDTH, 1, random);
        top = new Dense(HEAD_WIDTH, 1, TOP_SCALE, random);
    }

    @Override
    public List<Dense> layers() {
        return Stream.of(ofSelf, ofNeighbours, new Dense[] {head, top})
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
        // By level, node and unit. Level 0 is the input, and level i + 1 the output of layer i.
        private final double[][][] states = levels();
        private final double[][][] means = levels();
        private final double[][][] slopes = levels();
        private final double[] meanSlopes = new double[WIDTH];
        private final double[] readout = new double[READOUT];
        private final double[] units = new double[HEAD_WIDTH];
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
                    ofSelf[layer].forward(states[layer][node], states[layer + 1][node]);
                    ofNeighbours[layer].addTo(means[layer][node], states[layer + 1][node]);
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
            double[] unitSlopes = new double[HEAD_WIDTH];
            double[] readoutSlopes = new double[READOUT];
            top.addGradient(units, outSlopes, true);
            top.addInputSlopes(outSlopes, unitSlopes);
            Dense.rectifyBackward(units, unitSlopes);
            head.addGradient(readout, unitSlopes, true);
            head.addInputSlopes(unitSlopes, readoutSlopes);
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
                Dense.rectifyBackward(states[layer + 1][node], above);
                ofSelf[layer].addGradient(states[layer][node], above, true);
                ofNeighbours[layer].addGradient(means[layer][node], above, false);
                if (layer > 0) {
                    ofSelf[layer].addInputSlopes(above, slopes[layer][node]);
                    Arrays.fill(meanSlopes, 0);
                    ofNeighbours[layer].addInputSlopes(above, meanSlopes);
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
