package org.temporalinfluence.forecast;

import java.util.Arrays;
import java.util.function.Function;

/**
 * Describes a candidate link to the {@code LEARNED} predictor as a row of numbers: 13 on the pair's recency and
 * frequency, 4 on its reverse, 1 on common neighbours, and 9 on the activity of each end. A row takes time in the
 * entries that the pair, its reverse and its ends have in the {@link History}. Not thread-safe.
 */
final class PairFeatures implements Function<CandidateLinks, float[]> {
    static final int COUNT = 36;
    private static final int FOR_EACH_END = 9;
    /** Tuning: three time scales, in snapshots, so that the network can weigh a burst against a habit. */
    private static final HalfLife SHORT = new HalfLife(1);

    private static final HalfLife MEDIUM = new HalfLife(4);
    private static final HalfLife LONG = new HalfLife(16);

    /** Tuning: the size of {@link #stretched} for a pair that is present in every snapshot. */
    private static final double ALWAYS = 3;

    /** Tuning: a power of two. The features of so many targets are remembered, which holds most of the popular ones. */
    private static final int TARGETS_KEPT = 1 << 13;

    private final FeaturesAtCutoff past;
    private final Series.Cursor pair;
    private final Series.Cursor node;
    private float[] features = new float[COUNT];
    private int filled;

    // Candidates come source by source.
    private final KeptEnds sources = new KeptEnds(1, History.OUT, History.IN, History.FIRST_TIME_OUT);
    private final KeptEnds targets;

    PairFeatures(FeaturesAtCutoff past) {
        this.past = past;
        pair = past.history.ofPairs.cursorBefore(past.snapshot);
        node = past.history.ofNodes.cursorBefore(past.snapshot);
        int places = Math.min(
                TARGETS_KEPT, 2 * Integer.highestOneBit(past.history.graph().nodeCount()));
        targets = new KeptEnds(places, History.IN, History.OUT, History.IN);
    }

    @Override
    public float[] apply(CandidateLinks candidate) {
        features = new float[COUNT];
        filled = 0;
        pair.of(candidate.pair);
        put(pair.count() == 0 ? 0 : 1.0 / pair.sinceLast(), FeatureScale.RATE);
        put(pair.count() == 0 ? 0 : (double) pair.count() / pair.sinceFirst(), FeatureScale.RATE);
        put(pair.ago(1, History.CONTACTS), FeatureScale.CONTACTS);
        put(pair.ago(2, History.CONTACTS), FeatureScale.CONTACTS);
        put(pair.ago(3, History.CONTACTS), FeatureScale.CONTACTS);
        put(pair.ago(TrainingSet.WEEK, History.CONTACTS), FeatureScale.CONTACTS);
        put(pair.mean(SHORT, History.PRESENT), FeatureScale.PRESENCE);
        put(pair.mean(MEDIUM, History.PRESENT), FeatureScale.PRESENCE);
        put(pair.mean(LONG, History.PRESENT), FeatureScale.STRENGTH);
        put(pair.mean(MEDIUM, History.CONTACTS), FeatureScale.WEIGHTED_COUNT);
        features[filled++] = stretched(pair.mean(MEDIUM, History.PRESENT));
        features[filled++] = stretched(pair.mean(LONG, History.PRESENT));
        put(pair.ago(1, History.LATE), FeatureScale.RATE);
        pair.of(candidate.reverse);
        put(pair.ago(1, History.LATE), FeatureScale.RATE);
        put(pair.count() == 0 ? 0 : 1.0 / pair.sinceLast(), FeatureScale.RATE);
        put(pair.ago(1, History.CONTACTS), FeatureScale.CONTACTS);
        put(pair.mean(MEDIUM, History.PRESENT), FeatureScale.PRESENCE);
        put(candidate.commonNeighbours(), FeatureScale.RATE);
        sources.put(candidate.source);
        targets.put(candidate.target);
        return features;
    }

    private void putNode(int end, int main, int other, int third) {
        node.of(end);
        put(1.0 / node.sinceLast(), FeatureScale.RATE);
        put(node.ago(1, main), FeatureScale.ARCS);
        put(node.ago(2, main), FeatureScale.ARCS);
        put(node.ago(1, History.BY_LATENESS + History.OUT), FeatureScale.WEIGHTED_COUNT);
        put(node.ago(1, History.BY_LATENESS + History.IN), FeatureScale.WEIGHTED_COUNT);
        put(node.ago(1, other), FeatureScale.ARCS);
        put(past.outDegree(end), FeatureScale.DEGREE);
        put(past.inDegree(end), FeatureScale.DEGREE);
        put(node.mean(SHORT, third), FeatureScale.DEGREE);
    }

    private void put(double value, double unit) {
        features[filled++] = FeatureScale.log(value, unit);
    }

    /** A logarithm blurs the difference between often and always, and this cube sharpens it. */
    private static float stretched(double share) {
        return (float) (ALWAYS * share * share * share);
    }

    /** Remembers the features of one end of the link. A node has one place, and takes it from whoever was there. */
    private final class KeptEnds {
        private final int[] nodes;
        private final float[] kept;
        private final int main;
        private final int other;
        private final int third;

        KeptEnds(int places, int main, int other, int third) {
            nodes = new int[places];
            Arrays.fill(nodes, -1);
            kept = new float[FOR_EACH_END * places];
            this.main = main;
            this.other = other;
            this.third = third;
        }

        void put(int end) {
            int place = end & (nodes.length - 1);
            if (nodes[place] == end) {
                System.arraycopy(kept, FOR_EACH_END * place, features, filled, FOR_EACH_END);
                filled += FOR_EACH_END;
            } else {
                putNode(end, main, other, third);
                System.arraycopy(features, filled - FOR_EACH_END, kept, FOR_EACH_END * place, FOR_EACH_END);
                nodes[place] = end;
            }
        }
    }
}
