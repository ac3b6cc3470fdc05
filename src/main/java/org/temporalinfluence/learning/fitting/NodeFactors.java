package org.temporalinfluence.learning.fitting;

import java.util.Arrays;
import java.util.List;

/**
 * Each node's factor as a source, or as a target. It is shrunk towards what is usual for such a node: one level for all,
 * times a factor for each of its traits. So a node without any tries has one too.
 */
public final class NodeFactors {
    /** Guarantee: the level stays above 0 without any success. */
    private static final double SHRINKAGE_OF_LEVEL = 0.01;

    private final double[] factors;
    private final List<ClassFactors> traits;
    private double level;

    NodeFactors(int nodeCount, double level, List<ClassFactors> traits) {
        this.level = level;
        this.traits = traits;
        factors = new double[nodeCount];
        Arrays.fill(factors, level);
    }

    NodeFactors copy() {
        NodeFactors copy = new NodeFactors(
                factors.length, level, traits.stream().map(ClassFactors::copy).toList());
        System.arraycopy(factors, 0, copy.factors, 0, factors.length);
        return copy;
    }

    public double of(int node) {
        return factors[node];
    }

    /** {@code ofNodes} has each node's successes, and as its trials those expected with a factor of 1. */
    void refit(Trials ofNodes, double shrinkage) {
        // Until the last line, the factors hold the usual values.
        Arrays.fill(factors, level);
        for (ClassFactors trait : traits) {
            for (int node = 0; node < factors.length; node++) {
                factors[node] *= trait.of(node);
            }
        }
        refitLevel(ofNodes, shrinkage);
        traits.forEach(trait -> refitTrait(trait, ofNodes, shrinkage));
        for (int node = 0; node < factors.length; node++) {
            factors[node] *= (shrinkage + ofNodes.successes(node)) / (shrinkage + ofNodes.trials(node) * factors[node]);
        }
    }

    private void refitLevel(Trials ofNodes, double shrinkage) {
        double successes = SHRINKAGE_OF_LEVEL;
        double expected = SHRINKAGE_OF_LEVEL;
        for (int node = 0; node < factors.length; node++) {
            double own = ofNodes.trials(node) * factors[node];
            double weight = Trials.weight(own, shrinkage);
            successes += weight * ofNodes.successes(node);
            expected += weight * own;
        }
        double change = successes / expected;
        level *= change;
        for (int node = 0; node < factors.length; node++) {
            factors[node] *= change;
        }
    }

    private void refitTrait(ClassFactors trait, Trials ofNodes, double shrinkage) {
        double[] tally = new double[ClassFactors.TALLY_LENGTH];
        for (int node = 0; node < factors.length; node++) {
            double expected = ofNodes.trials(node) * factors[node];
            double weight = Trials.weight(expected, shrinkage);
            trait.tally(tally, node, weight * ofNodes.successes(node), weight * expected);
            factors[node] /= trait.of(node);
        }
        trait.refit(tally, shrinkage);
        for (int node = 0; node < factors.length; node++) {
            factors[node] *= trait.of(node);
        }
    }
}
