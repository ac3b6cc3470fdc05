package org.temporalinfluence.solver.persistence.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.solver.measuring.StoppingRule;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;

/**
 * Measures fixed seeds in every snapshot, in worlds that no search has seen. The same worlds show what would be lost
 * without each seed, so the scores of the seeds need no further simulation.
 */
public final class SimulatedScore {
    /**
     * Guarantee: the reported standard error allows for optional stopping. A snapshot whose simulations stop on what
     * they show is off by a little on average. Unlike chance, that does not cancel between snapshots, so this share of
     * its error is added up in full.
     */
    private static final double STOPPING_BIAS = 0.25;

    private final SnapshotNetworks networks;
    private final PersistenceGoal goal;
    private final int[] seeds;
    private final double[] spreads;
    private final int[][] activeSeeds;
    private final SnapshotMeter.Reading[] readings;

    /**
     * What would be lost without one seed.
     *
     * @param snapshots the persistence
     * @param spread the spread over all snapshots, beyond what any seed counts
     */
    public record SeedLoss(int seed, int snapshots, double spread) {}

    /** What one snapshot would lose without one seed, beyond the loss of an idle seed. */
    private record SnapshotLoss(int snapshot, double beyondIdle) {}

    public SimulatedScore(PersistenceProblem problem, int[] seeds) {
        networks = problem.networks();
        goal = problem.goal();
        this.seeds = seeds;
        double idleValue = goal.idleValue(seeds);
        spreads = goal.idleSpreads(idleValue);
        activeSeeds = new int[networks.layerCount()][];
        readings = new SnapshotMeter.Reading[networks.layerCount()];
        problem.execution().forEach("Measuring the seeds", networks.layerCount(), layer -> {
            activeSeeds[layer] = networks.network(layer).nodesAmong(seeds);
            readings[layer] = SnapshotMeter.read(problem, Purpose.REPORTING, layer, activeSeeds[layer], idleValue);
            spreads[networks.snapshot(layer)] = readings[layer].spread();
        });
        StoppingRule.warnIfRough(
                meanSpread(), standardErrorOfMean(), goal.values(), problem.accuracy(), problem.execution());
    }

    public double[] spreads() {
        return spreads.clone();
    }

    /** For each snapshot, as the variance of its simulations shows it. */
    public double[] standardErrors() {
        double[] errors = new double[spreads.length];
        IntStream.range(0, readings.length)
                .forEach(layer -> errors[networks.snapshot(layer)] = readings[layer].seenError());
        return errors;
    }

    public double meanSpread() {
        return Arrays.stream(spreads).average().orElse(0);
    }

    /** The snapshots together miss only a few rare events in all, so only the largest unseen error counts. */
    public double standardErrorOfMean() {
        double seenVariance = 0;
        double unseen = 0;
        double bias = 0;
        for (SnapshotMeter.Reading reading : readings) {
            seenVariance += reading.seenError() * reading.seenError();
            unseen = Math.max(unseen, reading.unseenError());
            bias += reading.wentOn() ? STOPPING_BIAS * Math.hypot(reading.seenError(), reading.unseenError()) : 0;
        }
        return Math.sqrt(seenVariance + unseen * unseen + bias * bias) / Math.max(1, spreads.length);
    }

    /** The snapshots that are too close to call. */
    public BitSet nearTies() {
        BitSet ties = new BitSet();
        for (int layer = 0; layer < readings.length; layer++) {
            ties.set(networks.snapshot(layer), readings[layer].isNearTie());
        }
        return ties;
    }

    /** The persistence if every near tie passes. */
    public int persistenceAtMost() {
        return persistenceIfNearTies(true);
    }

    /** The persistence if every near tie fails. */
    public int persistenceAtLeast() {
        return persistenceIfNearTies(false);
    }

    private int persistenceIfNearTies(boolean pass) {
        PassPattern pattern = goal.pattern(spreads, 0);
        nearTies().stream().forEach(snapshot -> pattern.set(snapshot, pass));
        return pattern.persistence();
    }

    /** For each seed, in the order given. */
    public List<SeedLoss> losses() {
        Map<Integer, List<SnapshotLoss>> bySeed = new LinkedHashMap<>();
        Arrays.stream(seeds).forEach(seed -> bySeed.put(seed, new ArrayList<>()));

        for (int layer = 0; layer < activeSeeds.length; layer++) {
            for (int i = 0; i < activeSeeds[layer].length; i++) {
                int seed = networks.network(layer).graphNode(activeSeeds[layer][i]);
                Objects.requireNonNull(bySeed.get(seed))
                        .add(new SnapshotLoss(
                                networks.snapshot(layer), readings[layer].losses()[i] - goal.idleValue(seed)));
            }
        }
        int persistence = goal.persistence(spreads);
        PassPattern ofEqualSeeds = goal.pattern(spreads, -goal.idleSeedValue());
        List<SeedLoss> result = new ArrayList<>();
        bySeed.forEach((seed, losses) -> {
            double idleValue = goal.idleValue(seed);
            PassPattern withOneFewer =
                    idleValue == goal.idleSeedValue() ? ofEqualSeeds : goal.pattern(spreads, -idleValue);
            double spread = (idleValue - goal.idleSeedValue()) * spreads.length;
            for (SnapshotLoss loss : losses) {
                double left = spreads[loss.snapshot] - idleValue - loss.beyondIdle;
                withOneFewer.suppose(loss.snapshot, goal.passes(loss.snapshot, left));
                spread += loss.beyondIdle;
            }
            result.add(new SeedLoss(seed, persistence - withOneFewer.persistenceThenUndo(), spread));
        });
        return result;
    }
}
