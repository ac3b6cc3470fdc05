package org.temporalinfluence.solver.persistence;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.temporalinfluence.diffusion.ForwardSimulator;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.Confidence;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Reporting;

/**
 * Measures fixed seeds by forward simulation, in worlds that no search has seen. Each snapshot is simulated until its
 * standard error is small, and one near its threshold for longer, until its side is known or a limit is reached.
 */
final class Assessment {
    // What one close call may cost: about as much as two more words in every snapshot.
    private static final long ARC_VISITS = 1L << 18;
    private static final long FURTHER_VISITS_PER_ARC = 2;
    private static final long MOST_ARC_VISITS = 1L << 23;

    private final SnapshotNetworks networks;
    private final Goal goal;
    private final int[] seeds;
    private final Accuracy accuracy;
    private final Execution execution;
    private final double standardErrors;
    private final long closeCallVisits;

    private final double[] spreads;
    private final double[] errors;
    private final int[][] activeSeeds;
    private final double[][] losses;

    /** What goes with one seed. */
    record Loss(int snapshots, double spread) {
        static final Comparator<Loss> LARGEST_FIRST = Comparator.comparingInt(Loss::snapshots)
                .thenComparingDouble(Loss::spread)
                .reversed();
    }

    private record Dip(int snapshot, double beyondIdle) {}

    Assessment(SnapshotNetworks networks, Goal goal, int[] seeds, Accuracy accuracy, Execution execution) {
        this.networks = networks;
        this.goal = goal;
        this.seeds = seeds;
        this.accuracy = accuracy;
        this.execution = execution;
        standardErrors =
                Confidence.standardErrors(accuracy.deltaFor(networks.graph().nodeCount()));
        closeCallVisits = Math.min(
                MOST_ARC_VISITS,
                ARC_VISITS + FURTHER_VISITS_PER_ARC * networks.graph().arcCount());
        spreads = goal.idleSpreads(seeds.length);
        errors = new double[spreads.length];
        activeSeeds = new int[networks.layerCount()][];
        losses = new double[networks.layerCount()][];
        execution.forEach("Measuring the seeds", networks.layerCount(), this::simulate);
    }

    double[] spreads() {
        return spreads.clone();
    }

    double meanSpread() {
        return Arrays.stream(spreads).average().orElse(0);
    }

    double standardErrorOfMean() {
        return Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum()) / Math.max(1, errors.length);
    }

    int uncertainSnapshots() {
        int count = 0;
        for (int snapshot = 0; snapshot < spreads.length; snapshot++) {
            count += isTooCloseToCall(snapshot) ? 1 : 0;
        }
        return count;
    }

    /** For each seed, in the order given. */
    List<Loss> losses() {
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
                        .add(new Dip(networks.snapshot(layer), losses[layer][i] - goal.idleSeedWorth()));
            }
        }
        return dips;
    }

    private void simulate(int layer) {
        Network network = networks.network(layer);
        int snapshot = networks.snapshot(layer);
        int[] active = network.nodesAmong(seeds);
        activeSeeds[layer] = active;
        losses[layer] = new double[active.length];
        if (active.length == 0) {
            return;
        }
        long key = RandomStream.derive(RandomStream.Purpose.REPORTING.key(accuracy.randomSeed()), layer);
        ForwardSimulator simulator = new ForwardSimulator(network, active, key);
        do {
            simulator.simulateWord();
            spreads[snapshot] = simulator.spread() + goal.idleSeedWorth() * (seeds.length - active.length);
            errors[snapshot] = simulator.standardError();
        } while (simulator.words() < Reporting.WORDS_FOR_A_VARIANCE
                || (needsMore(simulator.words(), snapshot, network) && !execution.outOfTime()));
        Arrays.setAll(losses[layer], simulator::lossWithout);
    }

    private boolean needsMore(int words, int snapshot, Network network) {
        return Reporting.needsMore(words, spreads[snapshot], errors[snapshot], network.arcCount(), accuracy)
                || (accuracy.simulations() == null
                        && isTooCloseToCall(snapshot)
                        && words < Reporting.MOST_WORDS
                        && (long) words * network.arcCount() < closeCallVisits);
    }

    private boolean isTooCloseToCall(int snapshot) {
        return Math.abs(spreads[snapshot] - goal.needed(snapshot)) < standardErrors * errors[snapshot];
    }
}
