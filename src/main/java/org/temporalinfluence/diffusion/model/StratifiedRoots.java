package org.temporalinfluence.diffusion.model;

import org.temporalinfluence.execution.RandomStream;

/**
 * The roots and keys of one batch of RR sets. The sampled mass is cut into as many equal slices as the batch has sets,
 * and each set picks its root within its own slice. The sets stay independent, so Chernoff bounds apply to their sum,
 * and a whole batch is unbiased. A part of a batch is not, since it lacks the later roots.
 *
 * @param key with a set's number, it gives that set's key
 * @param firstSet the number of the batch's first set
 */
public record StratifiedRoots(RrSetDistribution distribution, long key, long firstSet, int size) {
    /** Writes those of so many of the batch's sets, from the {@code place}-th on, to the start of the arrays. */
    public void pick(int place, int count, int[] roots, long[] keys) {
        double slice = distribution.sampledMass() / size;
        for (int i = 0, root = 0; i < count; i++) {
            keys[i] = RandomStream.derive(key, firstSet + place + i);
            root = distribution.rootAt(slice * (place + i + RandomStream.fraction(keys[i])), root);
            roots[i] = root;
        }
    }
}
