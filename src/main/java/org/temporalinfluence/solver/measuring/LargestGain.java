package org.temporalinfluence.solver.measuring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.StratifiedRoots;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.sampling.ConfidenceBounds;

/**
 * An upper bound on the most that any one reachable node would add to some seeds, from RR sets that are drawn only when
 * asked for. A node is in as many RR sets as its gain deserves, however seldom a cascade reaches it. Not thread-safe.
 */
final class LargestGain {
    // Tuning: the sets grow from the first number on. So many that hold one node give a rough idea of its gain, and
    // with the last number, more would hardly lower the bound.
    private static final int FIRST_SETS = 2;
    private static final int TELLING_HITS = 8;
    private static final int ENOUGH_HITS = 256;

    private final Reachable reachable;
    private final double largestValue;
    private final Supplier<RrSetDistribution> rrSets;
    private final int[] seeds;
    private final long key;
    private @Nullable Tally tally;

    LargestGain(Reachable reachable, double largestValue, Supplier<RrSetDistribution> rrSets, int[] seeds, long key) {
        this.reachable = reachable;
        this.largestValue = largestValue;
        this.rrSets = rrSets;
        this.seeds = seeds;
        this.key = key;
    }

    /** The bound fails with probability e^−logRisk. */
    double atMost(double logRisk) {
        return Math.min(
                largestValue * reachable.width(), tally == null ? Double.POSITIVE_INFINITY : tally.bound(logRisk));
    }

    /**
     * Draws until the bound is {@code lowEnough} or plainly never will be, or all its sets have taken {@code mostWork}.
     */
    void tighten(double lowEnough, double logRisk, double mostWork, Execution execution) {
        while (atMost(logRisk) > Math.max(largestValue, lowEnough)
                && (tally == null || tally.isWorthMore(lowEnough, mostWork))) {
            tally = tally != null ? tally : new Tally();
            tally.drawMore(execution);
        }
    }

    /** How many of the sets so far hold each node. */
    private final class Tally {
        private final RrSetDistribution distribution =
                reachable.isComplete() ? rrSets.get().within(reachable.holds()) : rrSets.get();
        private final double mass = distribution.sampledMass();
        private final RrSetSampler sampler = distribution.newSampler(seeds);
        private final long[] hits = new long[distribution.nodeCount()];
        private long mostHits;
        private double count;
        private long steps;

        boolean isWorthMore(double lowEnough, double mostWork) {
            boolean isOutOfReach = mostHits >= TELLING_HITS && mass * mostHits / count > lowEnough;
            return !isOutOfReach
                    && mostHits < ENOUGH_HITS
                    && count + (double) steps / LiveArcSearch.STEPS_PER_WORK < mostWork;
        }

        /** Half as many sets again. */
        void drawMore(Execution execution) {
            long more = Math.max(FIRST_SETS, (long) count / 2);
            int[] roots = new int[(int) more];
            long[] keys = new long[roots.length];
            new StratifiedRoots(distribution, key, (long) count, roots.length).pick(0, roots.length, roots, keys);
            for (int drawn = 0; drawn < roots.length; ) {
                execution.checkCancelled();
                DrawnSets sets = sampler.draw(roots, keys, drawn, roots.length);
                // A node's own value needs no sample.
                sets.countMembers(hits);
                for (int i = 0; i < sets.entryCount(); i++) {
                    int node = DrawnSets.nodeOf(sets.entries()[i]);
                    mostHits = reachable.holds().test(node) ? Math.max(mostHits, hits[node]) : mostHits;
                }
                steps += sets.steps();
                drawn += sets.count();
            }
            count += (double) more;
        }

        double bound(double logRisk) {
            return largestValue + mass * ConfidenceBounds.mostShare(mostHits / count, count, logRisk);
        }
    }
}
