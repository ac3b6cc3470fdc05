package org.temporalinfluence.diffusion.plain;

import java.util.function.Supplier;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.diffusion.network.LiveArcTable;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/** Picks the quicker way to simulate some seeds' cascades. */
public final class PlainSimulators {
    /** Tuning: a network with at most so many arcs is simulated a word at a time, without a pilot. */
    private static final int SMALL_NETWORK_ARCS = 1 << 12;
    /** Tuning: the worlds in which a pilot tries the seeds. It only decides which simulator runs. */
    private static final int PILOT_WORLDS = 4;
    /** Tuning: a pilot that has taken so many steps needs no further worlds. */
    private static final int ENOUGH_PILOT_STEPS = 1 << 15;

    /** Tuning: with more steps than this for each node reached, cascades count as dense. */
    private static final double DENSE_STEPS_PER_NODE = 4;

    private PlainSimulators() {}

    /**
     * A word of worlds shares its work where the network is small or most nodes are reached in several ways. Otherwise
     * its worlds part ways, and one at a time is quicker, since that skips the dead arcs. LT has no such skips.
     */
    public static Supplier<CountingSimulator> of(
            PlainModel model, int[] seeds, NodeWeights values, long key, Execution execution) {
        if (model.arcCount() > SMALL_NETWORK_ARCS && model.network().model() == Model.IC) {
            LiveArcTable outArcs = model.network().outArcTable(execution);
            if (!isDense(new TableCascade(outArcs), seeds, key, execution::checkCancelled)) {
                return () -> new WorldByWorldSimulator(new TableCascade(outArcs), values, execution::checkCancelled);
            }
        }
        return byWord(model.network(), values, execution);
    }

    /**
     * Simulators that take a word at a time, whatever the seeds. They keep their draws only where there is room, which
     * changes no result.
     */
    public static Supplier<CountingSimulator> byWord(Network network, NodeWeights values, Execution execution) {
        long bytes = bytesFor(network.arcCount(), execution.concurrency());
        boolean keepsDraws = bytes > 0 && bytes <= execution.availableMemory();
        execution.memory().grow(keepsDraws ? bytes : 0);
        return () -> new BitParallelSimulator(network, values, keepsDraws, execution::checkCancelled);
    }

    /**
     * About the least that a node costs in one world. LT has to try all its arcs, though a word's worlds share that.
     */
    public static double leastWorkPerNode(Network network) {
        double arcsPerWorld = (double) network.arcCount() / network.nodeCount() / LiveEdgeWorlds.PER_WORD;
        return Math.max(2, network.model() == Model.LT ? arcsPerWorld : 0) / LiveArcSearch.STEPS_PER_WORK;
    }

    /** The most that the simulators of all threads keep, beside their arrays over the nodes. */
    public static long bytesFor(long arcCount, int concurrency) {
        return BitParallelSearch.bytesOfDraws(arcCount) * concurrency;
    }

    private static boolean isDense(TableCascade cascade, int[] seeds, long key, Runnable checkCancelled) {
        long reached = 0;
        for (int world = 0; world < PILOT_WORLDS && cascade.steps() < ENOUGH_PILOT_STEPS; world++) {
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            checkCancelled.run();
            reached += cascade.reached().size();
        }
        return cascade.steps() > DENSE_STEPS_PER_NODE * reached;
    }
}
