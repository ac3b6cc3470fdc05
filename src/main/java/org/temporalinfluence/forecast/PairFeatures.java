package org.temporalinfluence.forecast;

import java.util.function.Function;

/** What {@code LEARNED} knows of a candidate: the pair's past, its reverse's, their common neighbours and both ends' activity. */
final class PairFeatures implements Function<Candidates, float[]> {
    static final int COUNT = 36;
    private static final int FOR_EACH_END = 9;
    private static final HalfLife SHORT = new HalfLife(1);
    private static final HalfLife MEDIUM = new HalfLife(4);
    private static final HalfLife LONG = new HalfLife(16);

    private final FeaturesAtCutoff past;
    private final Series.Cursor pair;
    private final Series.Cursor node;
    private float[] features = new float[COUNT];
    private int filled;
    private final float[] ofLastSource = new float[FOR_EACH_END];
    private int lastSource = -1;

    PairFeatures(FeaturesAtCutoff past) {
        this.past = past;
        pair = past.history.ofPairs.cursorBefore(past.snapshot);
        node = past.history.ofNodes.cursorBefore(past.snapshot);
    }

    @Override
    public float[] apply(Candidates candidate) {
        features = new float[COUNT];
        filled = 0;
        pair.of(candidate.pair);
        put(pair.count() == 0 ? 0 : 1.0 / pair.sinceLast(), 0.1);
        put(pair.count() == 0 ? 0 : (double) pair.count() / pair.sinceFirst(), 0.1);
        put(pair.ago(1, History.CONTACTS), 0.5);
        put(pair.ago(2, History.CONTACTS), 0.5);
        put(pair.ago(3, History.CONTACTS), 0.5);
        put(pair.ago(TrainingSet.WEEK, History.CONTACTS), 0.5);
        put(pair.mean(SHORT, History.PRESENT), 0.05);
        put(pair.mean(MEDIUM, History.PRESENT), 0.05);
        put(pair.mean(LONG, History.PRESENT), 0.02);
        put(pair.mean(MEDIUM, History.CONTACTS), 0.2);
        features[filled++] = stretched(pair.mean(MEDIUM, History.PRESENT));
        features[filled++] = stretched(pair.mean(LONG, History.PRESENT));
        put(pair.ago(1, History.LATE), 0.1);
        pair.of(candidate.reverse);
        put(pair.ago(1, History.LATE), 0.1);
        put(pair.count() == 0 ? 0 : 1.0 / pair.sinceLast(), 0.1);
        put(pair.ago(1, History.CONTACTS), 0.5);
        put(pair.mean(MEDIUM, History.PRESENT), 0.05);
        put(candidate.commonNeighbours(), 0.1);
        putSource(candidate.source);
        putNode(candidate.target, History.IN, History.OUT, History.IN);
        return features;
    }

    /** Candidates come source by source, so its features are mostly those of the one before. */
    private void putSource(int source) {
        if (source == lastSource) {
            System.arraycopy(ofLastSource, 0, features, filled, FOR_EACH_END);
            filled += FOR_EACH_END;
        } else {
            putNode(source, History.OUT, History.IN, History.FIRST_TIME_OUT);
            System.arraycopy(features, filled - FOR_EACH_END, ofLastSource, 0, FOR_EACH_END);
            lastSource = source;
        }
    }

    private void putNode(int end, int main, int other, int third) {
        node.of(end);
        put(1.0 / node.sinceLast(), 0.1);
        put(node.ago(1, main), 1);
        put(node.ago(2, main), 1);
        put(node.ago(1, History.BY_LATENESS + History.OUT), 0.2);
        put(node.ago(1, History.BY_LATENESS + History.IN), 0.2);
        put(node.ago(1, other), 1);
        put(past.outDegree(end), 0.3);
        put(past.inDegree(end), 0.3);
        put(node.mean(SHORT, third), 0.3);
    }

    private void put(double value, double unit) {
        features[filled++] = FeaturesAtCutoff.squashed(value, unit);
    }

    /** A logarithm blurs the difference between often and always, and this sharpens it. */
    private static float stretched(double share) {
        return (float) (3 * share * share * share);
    }
}
