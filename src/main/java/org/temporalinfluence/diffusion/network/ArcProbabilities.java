package org.temporalinfluence.diffusion.network;

import java.util.Arrays;
import java.util.List;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/** Turns a {@link Diffusion} and an arc's contacts into the arc's probability (IC) or weight (LT). */
public record ArcProbabilities(TemporalGraph graph, Diffusion diffusion, long randomSeed) {
    /** The three values that define the trivalency setting. */
    private static final double[] TRIVALENCY = {0.1, 0.01, 0.001};
    /**
     * Guarantee: LT is defined only where the weights into a node sum to at most 1. This much is forgiven, because
     * weights stored as 32-bit floats or with a few decimals seldom sum to exactly 1.
     */
    private static final double WEIGHT_SUM_TOLERANCE = 1e-6;

    /**
     * All that the probabilities depend on beside the graph, as the key of a prepared model. Only trivalency depends on
     * the random seed, so under any other rule calls with different random seeds share one network.
     */
    static List<?> cacheKey(Diffusion diffusion, long randomSeed) {
        return List.of(diffusion, diffusion.probability() instanceof Probability.Trivalency ? randomSeed : 0);
    }

    /** An ordered pair's probability under trivalency, which is the same in every snapshot. */
    public static double trivalency(int source, int target, long randomSeed) {
        long bits = RandomStream.derive(RandomStream.Purpose.PROBABILITIES.key(randomSeed, source), target);
        return TRIVALENCY[(int) (RandomStream.fraction(bits) * TRIVALENCY.length)];
    }

    public static double meanTrivalency() {
        return Arrays.stream(TRIVALENCY).average().orElseThrow();
    }

    /** Writes the values of one target's arcs, {@code firstArc … endArc − 1}, from {@code into[offset]} on. */
    void fill(int firstArc, int endArc, double[] into, int offset) {
        int inDegree = diffusion.repeatedContacts() == RepeatedContacts.EACH
                ? graph.firstContact(endArc) - graph.firstContact(firstArc)
                : endArc - firstArc;
        double sum = 0;
        for (int arc = firstArc; arc < endArc; arc++) {
            double value = ofArc(arc, inDegree);
            into[offset + arc - firstArc] = value;
            sum += value;
        }
        if (diffusion.model() == Model.LT && sum > 1 + WEIGHT_SUM_TOLERANCE) {
            throw new NodeException(
                    "Under LT the weights into a node may not sum past 1, but those into ",
                    graph.target(firstArc),
                    " sum to " + (float) sum + ". Lower the weights, or use 'WEIGHTED_CASCADE' or the model 'IC'.");
        }
    }

    /** {@code inDegree} is the target's, in contacts if each of them counts, and otherwise in arcs. */
    private double ofArc(int arc, int inDegree) {
        if (diffusion.probability() instanceof Probability.FromProperty property) {
            return fromContacts(arc, graph.contactProperty(property.name()));
        }
        double single = ofEveryContact(arc, inDegree);
        double combined = single;
        for (int contact = graph.firstContact(arc) + 1; contact < graph.firstContact(arc + 1); contact++) {
            combined = combine(combined, single);
        }
        return combined;
    }

    private double ofEveryContact(int arc, int inDegree) {
        if (diffusion.probability() instanceof Probability.Constant constant) {
            return constant.value();
        }
        if (diffusion.probability() instanceof Probability.Trivalency) {
            return trivalency(graph.source(arc), graph.target(arc), randomSeed);
        }
        return 1.0 / inDegree;
    }

    private double fromContacts(int arc, double[] values) {
        double combined = 0;
        for (int contact = graph.firstContact(arc); contact < graph.firstContact(arc + 1); contact++) {
            if (!(values[contact] >= 0 && values[contact] <= 1)) {
                throw new NodeException(
                        "A contact into ",
                        graph.target(arc),
                        " has the probability " + values[contact] + "; it must be between 0 and 1.");
            }
            combined = combine(combined, values[contact]);
        }
        return combined;
    }

    private double combine(double earlier, double next) {
        if (diffusion.repeatedContacts() == RepeatedContacts.ONCE) {
            return Math.max(earlier, next);
        }
        return diffusion.model() == Model.LT ? earlier + next : earlier + (1 - earlier) * next;
    }
}
