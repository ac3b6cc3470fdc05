package org.temporalinfluence.solver.persistence.simulation;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.CascadeRange;
import org.temporalinfluence.diffusion.plain.LeaveOneOutSimulator;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.measuring.Leverage;
import org.temporalinfluence.solver.measuring.MarginalSpreads;
import org.temporalinfluence.solver.measuring.SpreadEstimate;
import org.temporalinfluence.solver.measuring.StoppingRule;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;

/**
 * Measures seeds in one layer by forward simulation, a word of 64 worlds at a time, until the {@link StoppingRule}
 * finds the standard error small enough. While the layer is a near tie it goes on, until the side of the threshold is
 * known or a limit on the work is reached. A word is counted as one visit to each of the layer's arcs.
 */
public final class SnapshotMeter {
    /**
     * Tuning: the arc visits that one near tie may cost are a fixed amount, plus as many as two more words in every
     * snapshot would take, up to a cap. More visits leave fewer near ties.
     */
    private static final long ARC_VISITS = 1L << 18;

    private static final long FURTHER_VISITS_PER_ARC = 2;
    private static final long MOST_ARC_VISITS = 1L << 23;

    /** Tuning: a near tie is looked at again after one further word for this many. Rarer looks waste more words. */
    private static final int WORDS_PER_FURTHER_WORD = 8;

    private final PersistenceProblem problem;
    private final int layer;
    private final double idleSpread;
    private final double sureSpread;
    private final NodeWeights values;
    private final LeaveOneOutSimulator simulator;
    private final Leverage leverage;
    private final SpreadEstimate estimate;
    private final StoppingRule rule;

    /**
     * What the simulations of one layer showed.
     *
     * @param seenError the standard error from the variance of the simulated worlds
     * @param unseenError the allowance for cascades too rare to have been simulated
     * @param isNearTie whether the true spread could lie on the other side of the threshold
     * @param wentOn whether the number of words depended on what they showed
     * @param losses for each seed that has an arc, the spread that would be lost without it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Reading(
            double spread, double seenError, double unseenError, boolean isNearTie, boolean wentOn, double[] losses) {}

    private SnapshotMeter(PersistenceProblem problem, int layer, int[] active, double idleSpread, long key) {
        this.problem = problem;
        this.layer = layer;
        this.idleSpread = idleSpread;
        Execution execution = problem.execution();
        Network network = problem.networks().network(layer);
        PlainModel model = new PlainModel(network);
        CascadeRange range = model.reachableFrom(active, execution);
        NodeWeights ofLayer = problem.goal().values().renumbered(network.nodeCount(), network::graphNode);
        values = MarginalSpreads.valuesInReach(model, active, ofLayer, problem.accuracy(), execution);
        sureSpread = values.sumOf(range.sureNodes());
        simulator = new LeaveOneOutSimulator(
                network, active, values, RandomStream.derive(key, layer), execution::checkCancelled);
        long leverageKey = RandomStream.derive(Purpose.LEVERAGE.key(key), layer);
        leverage = new Leverage(range, () -> model.unreservedRrSets(execution), active, values, leverageKey, execution);
        estimate = new SpreadEstimate(leverage, values);
        rule = new StoppingRule(
                problem.accuracy(), network.arcCount(), 1.0 / problem.networks().layerCount());
    }

    /** {@code active} are those of the seeds that have an arc, by their numbers in the layer's network.
     * {@code idleValueOfAll} is what all the seeds would count if none had an arc. */
    public static Reading read(
            PersistenceProblem problem, Purpose purpose, int layer, int[] active, double idleValueOfAll) {
        double idleSpread = idleValueOfAll
                - problem.goal().idleValue(active, problem.networks().network(layer));
        long key = purpose.key(problem.accuracy().randomSeed());
        return active.length == 0
                ? new Reading(idleSpread, 0, 0, false, false, new double[0])
                : new SnapshotMeter(problem, layer, active, idleSpread, key).simulate(active.length);
    }

    private Reading simulate(int activeCount) {
        int wanted = rule.firstWords();
        do {
            simulateUpTo(wanted);
            wanted = wordsWanted();
        } while (estimate.words() < wanted && !problem.execution().outOfTime());
        boolean isNearTie = isNearTie();
        boolean wentOn = problem.accuracy().simulations() == null && estimate.words() > rule.firstWords();
        double[] losses = new double[activeCount];
        Arrays.setAll(losses, simulator::lossWithout);
        return new Reading(spread(), estimate.seenError(), estimate.unseenError(), isNearTie, wentOn, losses);
    }

    private void simulateUpTo(int words) {
        do {
            estimate.add(simulator.simulateWord());
        } while (estimate.words() < StoppingRule.WORDS_FOR_A_VARIANCE
                || (estimate.words() < words && !problem.execution().outOfTime()));
    }

    private int wordsWanted() {
        int words = estimate.words();
        int forError = rule.wordsWanted(estimate, spread());
        long allowance =
                ARC_VISITS + FURTHER_VISITS_PER_ARC * problem.networks().graph().arcCount();
        boolean mayGoOn = problem.accuracy().simulations() == null
                && words < StoppingRule.MOST_WORDS
                && (long) words * problem.networks().network(layer).arcCount() < Math.min(MOST_ARC_VISITS, allowance);
        return forError == words && mayGoOn && isNearTie() ? words + words / WORDS_PER_FURTHER_WORD : forError;
    }

    private double spread() {
        return idleSpread + estimate.spread();
    }

    /** There is no tie if the smallest and the largest possible cascade lie on the same side of the threshold. */
    private boolean isNearTie() {
        double needed = problem.goal().needed(problem.networks().snapshot(layer));
        double least = idleSpread + sureSpread;
        return least < needed
                && least + values.largest() * leverage.width() >= needed
                && estimate.mayBeOffBy(Math.abs(spread() - needed), problem.logRiskOfSimulations());
    }
}
