package org.temporalinfluence.solver;

import org.temporalinfluence.diffusion.SampleSpace;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.SampleCollection;
import org.temporalinfluence.sampling.SampleStream;

/** What all rounds of one certified choice share. */
record SamplingPlan(SampleSpace samples, SeedSpace seeds, Accuracy accuracy, Execution execution) {
    static final int MOST_ROUNDS = 48;

    /** Each round takes a bound on the optimum and up to two on seeds, and each of those may fail with e^−logRisk. */
    double logRisk() {
        return accuracy.logRisk(3 * MOST_ROUNDS, samples.nodeCount());
    }

    boolean isGuaranteed(Certified choice) {
        return choice.approximation() >= SampledGreedy.GUARANTEE - accuracy.epsilon();
    }

    /** An empty one, whose samples end at the {@code given} seeds. */
    SampleCollection newCollection(int[] given) {
        return new SampleCollection(
                stream(given, RandomStream.Purpose.CHOOSING, given.length), samples.nodeCount(), execution);
    }

    /** The spread that fresh samples show, as a share of all that they could. Each check has a number of its own. */
    double freshShare(int[] chosen, int sampleCount, int check) {
        return (double) stream(chosen, RandomStream.Purpose.CERTIFYING, check).countCovered(sampleCount) / sampleCount;
    }

    private SampleStream stream(int[] ends, RandomStream.Purpose purpose, int number) {
        return new SampleStream(
                samples, ends, RandomStream.derive(purpose.key(accuracy.randomSeed()), number), execution);
    }
}
