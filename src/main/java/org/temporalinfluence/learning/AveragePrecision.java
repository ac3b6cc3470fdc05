package org.temporalinfluence.learning;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Ranks the nodes by their chance, and takes the mean, over the followers, of the followers' share of the ranks down to
 * theirs. Equal chances come in a random order. Otherwise a constant probability, which has many, would lose to any noise.
 */
final class AveragePrecision {
    /** Guarantee: from this rank on, a logarithm gives a sum of reciprocals to six digits. */
    private static final int LAST_RANK_SUMMED = 256;

    private AveragePrecision() {}

    /** {@code ofNodes} has all chances above 0, those of followers too. NaN without followers. */
    static double of(double[] ofFollowers, DoubleStream ofNodes, int nodeCount) {
        double[] levels = Arrays.stream(ofFollowers).sorted().toArray();
        double lowest = levels.length == 0 ? Double.POSITIVE_INFINITY : levels[0];
        double[] rivals = ofNodes.filter(chance -> chance >= lowest).sorted().toArray();
        double sum = 0;
        for (int first = 0, end = 0, rival = 0; first < levels.length; first = end) {
            double level = levels[first];
            while (end < levels.length && Double.compare(levels[end], level) == 0) {
                end++;
            }
            while (rival < rivals.length && rivals[rival] < level) {
                rival++;
            }
            int atLeastAsLikely = level == 0 ? nodeCount : rivals.length - rival;
            while (rival < rivals.length && rivals[rival] == level) {
                rival++;
            }
            int above = rivals.length - rival;
            sum += (end - first) * inTie(levels.length - end, above, end - first, atLeastAsLikely - above);
        }
        return sum / levels.length;
    }

    /** A follower's mean precision over all places in a tie. Each place further down has a share of a follower more. */
    private static double inTie(int followersAbove, int nodesAbove, int tiedFollowers, int tiedNodes) {
        double perPlace = (tiedFollowers - 1.0) / Math.max(1, tiedNodes - 1);
        double reciprocals = sumOfReciprocals(nodesAbove + 1, nodesAbove + tiedNodes);
        return perPlace + (followersAbove + 1 - perPlace * (nodesAbove + 1)) * reciprocals / tiedNodes;
    }

    private static double sumOfReciprocals(int first, int last) {
        double sum = 0;
        int rank = first;
        for (; rank <= Math.min(last, LAST_RANK_SUMMED); rank++) {
            sum += 1.0 / rank;
        }
        return sum + Math.log((last + 0.5) / (rank - 0.5));
    }
}
