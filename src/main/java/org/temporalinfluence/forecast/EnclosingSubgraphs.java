package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Function;
import org.temporalinfluence.neural.GraphNet;

/**
 * Describes a candidate link by the subgraph around it, as SEAL does (Zhang and Chen, 2018).
 *
 * <p>The subgraph holds the two ends, their common close neighbours, and a few more of each end's closest. Its edges
 * are weighted by closeness. A node's features are its distance to each end, one-hot, its recent degrees out and in,
 * the lesser of its weights to the two ends, and for an end the strength of its pair to the other end. A tie between
 * the ends stays in, as it lies in the past and so gives nothing away.
 *
 * <p>The size is capped at {@link #MOST_NODES}, so each candidate takes constant time. Not thread-safe.
 */
final class EnclosingSubgraphs implements Function<CandidateLinks, GraphNet.Graph> {
    /** Tuning: the further neighbours of each end and, below, the common ones. More cost time in every pass. */
    private static final int FOR_EACH_END = 4;

    private static final int MOST_COMMON = 6;
    static final int MOST_NODES = 2 + MOST_COMMON + 2 * FOR_EACH_END;
    /** One hop, two, and more or no way at all. */
    private static final int DISTANCES = 3;

    static final int FEATURES = 2 * (1 + DISTANCES) + 4;

    private final FeaturesAtCutoff past;
    private final int[] positionOf;
    private final IntArrayList nodes = new IntArrayList();

    EnclosingSubgraphs(FeaturesAtCutoff past) {
        this.past = past;
        positionOf = new int[past.history.graph().nodeCount()];
        Arrays.fill(positionOf, -1);
    }

    @Override
    public GraphNet.Graph apply(CandidateLinks candidate) {
        gather(candidate.source, candidate.target);
        int size = nodes.size();
        float[] weights = new float[size * size];
        for (int position = 0; position < size; position++) {
            int node = nodes.getInt(position);
            for (int rank = 0; rank < past.closeCount(node); rank++) {
                int other = positionOf[past.closeNode(node, rank)];
                if (other >= 0) {
                    weights[position * size + other] = weights[other * size + position] =
                            FeatureScale.log(past.closeness(node, rank), FeatureScale.STRENGTH);
                }
            }
        }
        weights[1] = weights[size] = FeatureScale.log(
                past.strength(candidate.pair) + past.strength(candidate.reverse), FeatureScale.STRENGTH);
        float[] features = label(weights, size);
        features[FEATURES - 1] = FeatureScale.log(past.strength(candidate.pair), FeatureScale.STRENGTH);
        features[2 * FEATURES - 1] = FeatureScale.log(past.strength(candidate.reverse), FeatureScale.STRENGTH);
        normalize(weights, size);
        nodes.forEach(node -> positionOf[node] = -1);
        nodes.clear();
        return new GraphNet.Graph(size, features, weights);
    }

    private void gather(int source, int target) {
        include(source);
        include(target);
        for (int rank = 0; rank < past.closeCount(source) && nodes.size() < 2 + MOST_COMMON; rank++) {
            int neighbour = past.closeNode(source, rank);
            for (int next = 0; next < past.closeCount(target); next++) {
                if (past.closeNode(target, next) == neighbour) {
                    include(neighbour);
                }
            }
        }
        for (int end = 0; end < 2; end++) {
            int node = nodes.getInt(end);
            for (int rank = 0, full = nodes.size() + FOR_EACH_END;
                    rank < past.closeCount(node) && nodes.size() < full;
                    rank++) {
                include(past.closeNode(node, rank));
            }
        }
    }

    private void include(int node) {
        if (positionOf[node] < 0) {
            positionOf[node] = nodes.size();
            nodes.add(node);
        }
    }

    private float[] label(float[] weights, int size) {
        float[] features = new float[size * FEATURES];
        for (int position = 0; position < size; position++) {
            int row = position * FEATURES;
            for (int end = 0; end < 2; end++) {
                features[row + end * (1 + DISTANCES) + distance(position, end, weights, size)] = 1;
            }
            int node = nodes.getInt(position);
            features[row + FEATURES - 4] = FeatureScale.log(past.outDegree(node), FeatureScale.DEGREE);
            features[row + FEATURES - 3] = FeatureScale.log(past.inDegree(node), FeatureScale.DEGREE);
            features[row + FEATURES - 2] = Math.min(weights[position], weights[size + position]);
        }
        return features;
    }

    /** The hops from a node of the subgraph to one end, on paths that do not pass through the other end. */
    private static int distance(int position, int end, float[] weights, int size) {
        if (position == end) {
            return 0;
        }
        if (weights[end * size + position] > 0) {
            return 1;
        }
        for (int between = 2; between < size; between++) {
            if (weights[end * size + between] > 0 && weights[between * size + position] > 0) {
                return 2;
            }
        }
        return DISTANCES;
    }

    /** Divides each row by one more than its sum, so that weak ties still give a weak mean. */
    private static void normalize(float[] weights, int size) {
        for (int row = 0; row < weights.length; row += size) {
            float sum = 1;
            for (int i = row; i < row + size; i++) {
                sum += weights[i];
            }
            for (int i = row; i < row + size; i++) {
                weights[i] /= sum;
            }
        }
    }
}
