package org.temporalinfluence.learning;

import java.util.List;
import java.util.function.Consumer;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.fitting.FactorPrior;
import org.temporalinfluence.learning.fitting.ShrunkRates;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.learning.tries.ItemFolds;
import org.temporalinfluence.learning.tries.TriedArcs;
import org.temporalinfluence.learning.tries.Tries;
import org.temporalinfluence.learning.tries.TryBlock;
import org.temporalinfluence.learning.tries.TryFinder;

/**
 * From a graph and a log to the {@link LearnedArcs}. Time and memory are linear in the arcs, the adoptions, and the pairs
 * of neighbours who adopted the same item.
 */
public final class Learner {
    static final String PHASE = "Learning probabilities";

    /** The fits' priors: of probabilities and of meetings, in two fits. */
    private static final int PRIORS = 4;

    /** Validation holds the tables of its three rules, beside those that chose the scale. */
    private static final int RULES = 3;

    /** Tuning: so many followers of closed tries give the level of the probabilities to about a tenth. */
    private static final int ENOUGH_SETTLED = 100;

    private Learner() {}

    /** As a prepared model. Its warnings say how far it can be trusted. */
    public static LearnedArcs learn(TemporalGraph graph, AdoptionLog log, Execution execution) {
        return learn(graph, log, execution::warn, execution);
    }

    /** Without the warnings, for the folds of a backtest, which is a check of its own. */
    public static LearnedArcs learnQuietly(TemporalGraph graph, AdoptionLog log, Execution execution) {
        return learn(graph, log, warning -> {}, execution);
    }

    private static LearnedArcs learn(
            TemporalGraph graph, AdoptionLog log, Consumer<String> warnings, Execution execution) {
        // Behind a slower job's fit, a call could lose all of its time limit.
        boolean mayWait = !execution.hasTimeLimit();
        return execution.prepared(graph, LearnedArcs.class, List.of(log), mayWait, () -> {
            LearnedArcs learned = execution.withOwnMemory(() -> fit(graph, log, warnings, execution));
            execution.memory().grow(bytesKept(graph.nodeCount(), learned.arcCount()));
            return learned;
        });
    }

    private static LearnedArcs fit(
            TemporalGraph graph, AdoptionLog log, Consumer<String> warnings, Execution execution) {
        TemporalGraph union = Recutting.union(graph, execution);
        Network network = SnapshotNetworks.ofUnion(graph, Diffusion.DEFAULT, 0, execution);
        execution.memory().grow(bytesToFit(union, log, execution.concurrency()));
        TriedArcs arcs = new TriedArcs(union, network, execution);
        Tries tries = new TryFinder(arcs, log, execution).find();
        int[] tryCounts = tries.countByArc();
        if (areMostlyOpen(tries)) {
            warnings.accept(LearningWarnings.SHORT_LOG);
            execution.memory().grow(log.sizeInBytes() + (long) TryBlock.BYTES_PER_ARC * network.arcCount());
            tries = new TryFinder(arcs, log.withoutOpenTries(), execution).find();
        }
        long peakBytes =
                Math.max(execution.memory().held() + TryFinder.bytesToGrow(tries), Recutting.bytesToUnite(graph));
        if (tries.followerCount() == 0) {
            warnings.accept(LearningWarnings.noFollowers(tries));
            return new LearnedArcs(tries, tryCounts, null, peakBytes);
        }
        execution.progress(PHASE, 0);
        Tuning tuning = Tuning.of(tries);
        LearningWarnings.about(tries, tuning.scorecard()).forEach(warnings);
        execution.progress(PHASE, 0.8);
        tuning.fit().fitTo(ItemFolds.ALL);
        return new LearnedArcs(tries, tryCounts, tuning, peakBytes);
    }

    private static boolean areMostlyOpen(Tries tries) {
        return tries.settledFollowersIn(ItemFolds.ALL) < Math.min(ENOUGH_SETTLED, tries.followerCount() / 2.0);
    }

    private static long bytesKept(long nodes, long arcs) {
        return LearnedArcs.BYTES_PER_NODE * nodes + LearnedArcs.BYTES_PER_ARC * arcs;
    }

    /** All but the listed tries, whose number is known only once they are found. */
    private static long bytesToFit(TemporalGraph union, AdoptionLog log, int threads) {
        int folds = Tuning.mostFoldsForScale(union.arcCount());
        // Each fold but the first has a fit of its own for a moment, beside the one that is kept.
        int perArc = TriedArcs.BYTES_PER_ARC
                + Integer.BYTES // the count of tries
                + TryBlock.BYTES_PER_ARC
                + (folds > 1 ? 4 : 2) * ShrunkRates.BYTES_PER_ARC
                + (folds + RULES) * Hazards.BYTES_PER_ARC;
        long perNode = TryFinder.BYTES_PER_NODE
                + PRIORS * FactorPrior.BYTES_PER_NODE
                + LearnedArcs.BYTES_PER_NODE
                + (long) threads * Replay.BYTES_PER_NODE;
        return (long) perArc * union.arcCount()
                + perNode * union.nodeCount()
                + (long) TryFinder.BYTES_PER_ADOPTION * log.adoptionCount()
                + (long) ItemFolds.BYTES_PER_ITEM * log.itemCount();
    }
}
