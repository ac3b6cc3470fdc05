package org.temporalinfluence.solver.spread;

import org.temporalinfluence.objective.LazyGreedy;

/**
 * The numbers of RR sets that IMM's proof asks for (Tang, Shi and Xiao, 2015). Each is still to be divided by a spread.
 */
final class ImmBounds {

    private final int nodeCount;
    private final double epsilon;
    private final double logSeedSets;
    private final double logRisk;

    /** For so many {@code picks} among so many {@code candidates}. */
    ImmBounds(int nodeCount, int candidates, int picks, double epsilon, double delta) {
        this.nodeCount = nodeCount;
        this.epsilon = epsilon;
        double logBinomial = 0;
        for (int i = 0; i < picks; i++) {
            logBinomial += StrictMath.log((double) (candidates - i) / (i + 1));
        }
        logSeedSets = logBinomial;
        // The paper's ℓ ln n. The search and the choice get half of delta each.
        logRisk = StrictMath.log(2) - StrictMath.log(delta);
    }

    /** The paper's ε′, the relative error that the search for a lower bound allows. */
    double searchError() {
        return Math.sqrt(2) * epsilon;
    }

    /** The paper's λ′. Divided by a guess at the optimum, it gives the samples that test the guess. */
    double forSearch() {
        double error = searchError();
        double guesses = Math.max(1, StrictMath.log(nodeCount) / StrictMath.log(2));
        return (2 + 2 * error / 3) * (logSeedSets + logRisk + StrictMath.log(guesses)) * nodeCount / (error * error);
    }

    /** The paper's λ*. Divided by a lower bound on the optimum, it gives θ. */
    double forChoice() {
        double alpha = Math.sqrt(logRisk + StrictMath.log(2));
        double beta = Math.sqrt(LazyGreedy.GUARANTEE * (logSeedSets + logRisk + StrictMath.log(2)));
        double root = (LazyGreedy.GUARANTEE * alpha + beta) / epsilon;
        return 2.0 * nodeCount * root * root;
    }
}
