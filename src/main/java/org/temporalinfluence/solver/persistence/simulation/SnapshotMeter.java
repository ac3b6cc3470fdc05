package org.temporalinfluence.solver.persistence.simulation;

import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.plain.CascadeRange;
import org.temporalinfluence.diffusion.plain.LeaveOneOutSimulator;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.Leverage;
import org.temporalinfluence.solver.measuring.SpreadEstimate;
import org.temporalinfluence.solver.measuring.StoppingRule;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.RiskShares;

/**
 * Measures seeds in one snapshot by forward simulation, until the standard error is small. Near the threshold it goes
 * on until the side is known or a limit is reached.
 */
public final class SnapshotMeter {
    // What one close call may cost: about as much as two more words in every snapshot.
    private static final long ARC_VISITS = 1L << 18;
    private static final long FURTHER_VISITS_PER_ARC = 2;
    private static final long MOST_ARC_VISITS = 1L << 23;
    /** A close call is looked at again after this share more words. */
    private static final int WORDS_PER_FURTHER_WORD = 8;

    private final SnapshotNetworks networks;
    private final PersistenceGoal goal;
    private final Accuracy accuracy;
    private final long key;
    private final Execution execution;
    private final double logRisk;
    private final long closeCallVisits;

    /**
     * What the simulations of one snapshot showed.
     *
     * @param isNearTie whether the true spread could lie on the other side of the threshold
     * @param wentOn whether the number of words depended on what they showed
     * @param losses what would go with each of the seeds that have an arc
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Reading(
            double spread, double seenError, double unseenError, boolean isNearTie, boolean wentOn, double[] losses) {}

    public SnapshotMeter(
            SnapshotNetworks networks,
            PersistenceGoal goal,
            Accuracy accuracy,
            RandomStream.Purpose purpose,
            Execution execution) {
        this.networks = networks;
        this.goal = goal;
        this.accuracy = accuracy;
        this.execution = execution;
        key = purpose.key(accuracy.randomSeed());
        logRisk = RiskShares.of(networks, accuracy).ofSimulations();
        closeCallVisits = Math.min(
                MOST_ARC_VISITS,
                ARC_VISITS + FURTHER_VISITS_PER_ARC * networks.graph().arcCount());
    }

    /** {@code active} are those of the seeds that have an arc, by their numbers in the layer's network. */
    public Reading read(int layer, int[] active, int seedCount) {
        double idle = (double) goal.idleSeedWorth() * (seedCount - active.length);
        return active.length == 0
                ? new Reading(idle, 0, 0, false, false, new double[0])
                : new Run(layer, active, idle).toTheEnd();
    }

    private final class Run {
        private final Network network;
        private final int snapshot;
        private final int activeCount;
        private final double idle;
        private final CascadeRange range;
        private final LeaveOneOutSimulator simulator;
        private final Leverage leverage;
        private final SpreadEstimate estimate;
        private final StoppingRule rule;

        Run(int layer, int[] active, double idle) {
            this.idle = idle;
            activeCount = active.length;
            network = networks.network(layer);
            snapshot = networks.snapshot(layer);
            PlainModel model = new PlainModel(network);
            range = model.searchFrom(active, execution);
            simulator = new LeaveOneOutSimulator(network, active, RandomStream.derive(key, layer));
            long leverageKey = RandomStream.derive(RandomStream.Purpose.LEVERAGE.key(key), layer);
            leverage = new Leverage(
                    range, () -> model.unreservedRrSets(execution), active, NodeWeights.ONES, leverageKey, execution);
            estimate = new SpreadEstimate(leverage, NodeWeights.ONES);
            rule = new StoppingRule(accuracy, network.arcCount(), 1.0 / networks.layerCount());
        }

        Reading toTheEnd() {
            int wanted = rule.firstWords();
            do {
                simulateUpTo(wanted);
                wanted = wordsWanted();
            } while (estimate.words() < wanted && !execution.outOfTime());
            boolean isNearTie = isNearTie();
            return new Reading(
                    spread(),
                    estimate.seenError(),
                    estimate.unseenError(),
                    isNearTie,
                    accuracy.simulations() == null && estimate.words() > rule.firstWords(),
                    IntStream.range(0, activeCount)
                            .mapToDouble(simulator::lossWithout)
                            .toArray());
        }

        private void simulateUpTo(int words) {
            do {
                estimate.add(simulator.simulateWord());
            } while (estimate.words() < StoppingRule.WORDS_FOR_A_VARIANCE
                    || (estimate.words() < words && !execution.outOfTime()));
        }

        private int wordsWanted() {
            int words = estimate.words();
            int forError = rule.wordsWanted(estimate, spread());
            boolean mayGoOn = accuracy.simulations() == null
                    && words < StoppingRule.MOST_WORDS
                    && (long) words * network.arcCount() < closeCallVisits;
            return forError == words && mayGoOn && isNearTie() ? words + words / WORDS_PER_FURTHER_WORD : forError;
        }

        private double spread() {
            return idle + estimate.spread();
        }

        private boolean isNearTie() {
            return goal.passes(snapshot, idle + range.fewest())
                            != goal.passes(snapshot, idle + range.fewest() + leverage.width())
                    && estimate.mayBeOffBy(Math.abs(spread() - goal.needed(snapshot)), logRisk);
        }
    }
}
