package org.temporalinfluence.diffusion.plain;

import java.util.function.Supplier;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/** Picks the quicker way to simulate some seeds' cascades. */
public final class PlainSimulators {
    private static final int SMALL_NETWORK_ARCS = 1 << 18;
    private static final int MOST_DRAWS_KEPT = 1 << 22;
    private static final int PILOT_WORLDS = 4;
    /** A pilot that has crossed so many arcs needs no further worlds. */
    private static final int TELLING_ARCS = 1 << 14;

    private static final double DENSE_LIVE_ARCS_PER_NODE = 2;

    private PlainSimulators() {}

    /**
     * A word of worlds shares its work where the network is small or most nodes are reached in several ways. Otherwise
     * its worlds part ways, and one at a time is quicker, since that skips the dead arcs. LT has no such skips.
     */
    public static Supplier<CountingSimulator> of(
            PlainModel model, int[] seeds, NodeWeights values, long key, Execution execution) {
        if (model.arcCount() > SMALL_NETWORK_ARCS && model.network().model() == Model.IC) {
            Supplier<PlainCascade> cascades = model.cascades(execution);
            if (!isDense(cascades.get(), seeds, key, execution::checkCancelled)) {
                return () -> new WorldByWorldSimulator(cascades.get(), values, execution::checkCancelled);
            }
        }
        return byWord(model.network(), values, execution);
    }

    /** For any seeds. Draws are kept only where there is room, which changes no result. */
    public static Supplier<CountingSimulator> byWord(Network network, NodeWeights values, Execution execution) {
        long bytes = bytesFor(network.arcCount(), execution.concurrency());
        boolean keepsDraws = bytes > 0 && bytes <= execution.availableMemory();
        execution.memory().grow(keepsDraws ? bytes : 0);
        return () -> new BitParallelSimulator(network, values, keepsDraws, execution::checkCancelled);
    }

    /** The most that the simulators of all threads keep, beside their arrays over the nodes. */
    public static long bytesFor(long arcCount, int concurrency) {
        return arcCount <= MOST_DRAWS_KEPT ? Long.BYTES * arcCount * concurrency : 0;
    }

    private static boolean isDense(PlainCascade cascade, int[] seeds, long key, Runnable checkCancelled) {

        long reached = 0;
        for (int world = 0; world < PILOT_WORLDS && cascade.arcsCrossed() < TELLING_ARCS; world++) {
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            checkCancelled.run();
            reached += cascade.reached().size();
        }
        return cascade.arcsCrossed() > DENSE_LIVE_ARCS_PER_NODE * reached;
    }
}
