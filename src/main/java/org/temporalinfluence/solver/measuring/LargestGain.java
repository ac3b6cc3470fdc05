package org.temporalinfluence.solver.measuring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.ConfidenceBounds;

/**
 * An upper bound on the most that any one reachable node would add to some seeds, from reverse samples that are drawn
 * only when asked for. A node is in as many of them as its gain deserves, however seldom a cascade reaches it. Not
 * thread-safe.
 */
final class LargestGain {
    private static final int FIRST_SAMPLES = 16;
    /** So many samples that hold one node give a rough idea of its gain. */
    private static final int TELLING_HITS = 8;
    /** With so many, more would hardly lower the bound. */
    private static final int ENOUGH_HITS = 256;

    private final Reachable reachable;
    private final double largestValue;
    private final Supplier<RrSetDistribution> spaces;
    private final int[] seeds;
    private final RandomStream random;
    private final Execution execution;
    private @Nullable Samples samples;

    LargestGain(
            Reachable reachable,
            double largestValue,
            Supplier<RrSetDistribution> spaces,
            int[] seeds,
            long key,
            Execution execution) {
        this.reachable = reachable;
        this.largestValue = largestValue;
        this.spaces = spaces;
        this.seeds = seeds;
        this.execution = execution;
        random = new RandomStream(key);
    }

    /** It fails with probability e^−logRisk. */
    double atMost(double logRisk) {
        double everyone = largestValue * reachable.width();
        return samples == null ? everyone : Math.min(everyone, samples.bound(logRisk));
    }

    /**
     * Samples until the bound is {@code lowEnough} or plainly never will be, or all its samples have taken
     * {@code mostWork}.
     */
    void tighten(double lowEnough, double logRisk, double mostWork) {
        while (atMost(logRisk) > Math.max(largestValue, lowEnough)
                && (samples == null || samples.areWorthMore(lowEnough, mostWork))) {
            samples = samples != null
                    ? samples
                    : new Samples(reachable.isComplete() ? spaces.get().within(reachable.holds()) : spaces.get());
            samples.drawMore();
        }
    }

    private final class Samples {
        private final RrSetDistribution space;
        private final RrSetSampler walk;
        private final int[] hits;
        private int mostHits;
        private double count;
        private long work;

        Samples(RrSetDistribution space) {
            this.space = space;
            walk = space.newSampler(seeds);
            hits = new int[space.nodeCount()];
        }

        boolean areWorthMore(double lowEnough, double mostWork) {
            boolean isOutOfReach = mostHits >= TELLING_HITS && space.weight() * mostHits / count > lowEnough;
            return !isOutOfReach && mostHits < ENOUGH_HITS && work < mostWork;
        }

        /** Half as many again, with an equal slice of the roots for each. */
        void drawMore() {
            long more = Math.max(FIRST_SAMPLES, (long) count / 2);
            int root = 0;
            for (long i = 0; i < more; i++) {
                execution.checkCancelled();
                root = space.rootAt(space.weight() * ((double) i + random.nextDouble()) / (double) more, root);
                int size = walk.from(root, random);
                // The root comes first, and a node's own value needs no sample.
                for (int index = 1; index < size; index++) {
                    int node = walk.found()[index];
                    mostHits = reachable.holds().test(node) ? Math.max(mostHits, ++hits[node]) : mostHits;
                }
                work += 1 + walk.work();
            }
            count += (double) more;
        }

        double bound(double logRisk) {
            return largestValue + space.weight() * ConfidenceBounds.mostShare(mostHits / count, count, logRisk);
        }
    }
}
