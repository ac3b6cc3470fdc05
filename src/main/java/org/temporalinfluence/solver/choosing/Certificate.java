package org.temporalinfluence.solver.choosing;

import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;

/** What all rounds of one certified choice share. */
record Certificate(RrSetDistribution samples, SeedSpace seeds, Accuracy accuracy, Execution execution) {
    static final int MOST_ROUNDS = 48;

    /** Each round takes a bound on the optimum and up to two on seeds, and each of those may fail with e^−logRisk. */
    double logRisk() {
        return accuracy.logRisk(3 * MOST_ROUNDS, samples.nodeCount());
    }

    boolean isGuaranteed(ChosenSeeds choice) {
        return choice.approximation() >= RrSetCoverage.GUARANTEE - accuracy.epsilon();
    }

    /** An empty one, whose samples end at the {@code given} seeds. */
    RrSetCollection newCollection(int[] given) {
        return new RrSetCollection(
                stream(given, RandomStream.Purpose.CHOOSING, given.length), samples.nodeCount(), execution);
    }

    /** The spread that fresh samples show, as a share of all that they could. Each check has a number of its own. */
    double freshShare(int[] chosen, int sampleCount, int check) {
        return (double) stream(chosen, RandomStream.Purpose.CERTIFYING, check).countCovered(sampleCount) / sampleCount;
    }

    private RrSetStream stream(int[] ends, RandomStream.Purpose purpose, int number) {
        return new RrSetStream(samples, ends, purpose.key(accuracy.randomSeed(), number), execution);
    }
}
