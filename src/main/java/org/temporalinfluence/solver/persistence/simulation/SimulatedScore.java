package org.temporalinfluence.solver.persistence.simulation;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.StoppingRule;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;

/** Measures fixed seeds in every snapshot, in worlds that no search has seen. */
public final class SimulatedScore {
    /**
     * A snapshot that stops on what it sees is off by a little on average. Unlike chance, that does not cancel between snapshots,
     * so this share of its error is added up in full.
     */
    private static final double STOPPING_BIAS = 0.25;

    private final SnapshotNetworks networks;
    private final PersistenceGoal goal;
    private final int[] seeds;
    private final double[] spreads;
    private final int[][] activeSeeds;
    private final SnapshotMeter.Reading[] readings;

    /** What goes with one seed. */
    public record Loss(int snapshots, double spread) {
        public static final Comparator<Loss> LARGEST_FIRST = Comparator.comparingInt(Loss::snapshots)
                .thenComparingDouble(Loss::spread)
                .reversed();
    }

    private record Dip(int snapshot, double beyondIdle) {}

    public SimulatedScore(
            SnapshotNetworks networks, PersistenceGoal goal, int[] seeds, Accuracy accuracy, Execution execution) {
        this.networks = networks;
        this.goal = goal;
        this.seeds = seeds;
        spreads = goal.idleSpreads(seeds.length);
        activeSeeds = new int[networks.layerCount()][];
        readings = new SnapshotMeter.Reading[networks.layerCount()];
        SnapshotMeter meter = new SnapshotMeter(networks, goal, accuracy, RandomStream.Purpose.REPORTING, execution);
        execution.forEach("Measuring the seeds", networks.layerCount(), layer -> {
            activeSeeds[layer] = networks.network(layer).nodesAmong(seeds);
            readings[layer] = meter.read(layer, activeSeeds[layer], seeds.length);
            spreads[networks.snapshot(layer)] = readings[layer].spread();
        });
        StoppingRule.warnIfRough(meanSpread(), standardErrorOfMean(), accuracy, execution);
    }

    public double[] spreads() {
        return spreads.clone();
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

    /** The persistence if all of those pass. */
    public int persistenceAtMost() {
        PassPattern atBest = goal.pattern(spreads, 0);
        nearTies().stream().forEach(snapshot -> atBest.set(snapshot, true));
        return atBest.persistence();
    }

    /** For each seed, in the order given. */
    public List<Loss> losses() {
        int persistence = goal.persistence(spreads);
        int idleWorth = goal.idleSeedWorth();
        PassPattern withOneFewer = goal.pattern(spreads, -idleWorth);
        List<Loss> result = new ArrayList<>();
        for (List<Dip> dips : dipsBySeed()) {
            double spread = 0;
            for (Dip dip : dips) {
                double left = spreads[dip.snapshot()] - idleWorth - dip.beyondIdle();
                withOneFewer.suppose(dip.snapshot(), goal.passes(dip.snapshot(), left));
                spread += dip.beyondIdle();
            }
            result.add(new Loss(persistence - withOneFewer.persistenceThenUndo(), spread));
        }
        return result;
    }

    private List<List<Dip>> dipsBySeed() {
        Int2IntMap position = new Int2IntOpenHashMap();
        List<List<Dip>> dips = new ArrayList<>();
        for (int seed : seeds) {
            position.put(seed, dips.size());
            dips.add(new ArrayList<>());
        }
        for (int layer = 0; layer < activeSeeds.length; layer++) {
            for (int i = 0; i < activeSeeds[layer].length; i++) {
                dips.get(position.get(networks.network(layer).graphNode(activeSeeds[layer][i])))
                        .add(new Dip(networks.snapshot(layer), readings[layer].losses()[i] - goal.idleSeedWorth()));
            }
        }
        return dips;
    }
}
