package org.temporalinfluence.diffusion.forward;

import java.util.function.Supplier;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Picks the quicker way to simulate some seeds' cascades. */
public final class Simulators {
    private static final int SMALL_NETWORK_ARCS = 1 << 18;
    private static final int MOST_DRAWS_KEPT = 1 << 22;
    private static final int PILOT_WORLDS = 4;
    /** A pilot that has crossed so many arcs needs no further worlds. */
    private static final int TELLING_ARCS = 1 << 14;

    private static final double DENSE_LIVE_ARCS_PER_NODE = 2;

    private Simulators() {}

    /**
     * A word of worlds shares its work where the network is small or most nodes are reached in several ways. Otherwise its worlds part
     * ways, and one at a time is quicker, since that skips the dead arcs. LT has no such skips.
     */
    public static Supplier<CountingSimulator> of(Network network, int[] seeds, long key, Execution execution) {
        boolean mayGoWorldByWorld = mayGoWorldByWorld(network.arcCount(), network.model());
        execution.memory().grow(mayGoWorldByWorld ? (long) Double.BYTES * network.arcCount() : 0);
        Runnable checkCancelled = execution::checkCancelled;
        return mayGoWorldByWorld && !isDense(network, seeds, key, checkCancelled)
                ? () -> new PlainCascade(network).simulator(checkCancelled)
                : byWord(network, execution);
    }

    /** For any seeds. Draws are kept only where there is room, which changes no result. */
    public static Supplier<CountingSimulator> byWord(Network network, Execution execution) {
        long bytes = bytesOfDraws(network.arcCount(), execution.concurrency());
        boolean keepsDraws = bytes > 0 && bytes <= execution.availableMemory();
        execution.memory().grow(keepsDraws ? bytes : 0);
        return () -> new BitParallelSimulator(network, keepsDraws, execution::checkCancelled);
    }

    /** The most that {@link #of} takes beside arrays over the nodes. */
    public static long bytesFor(long arcCount, Model model, int concurrency) {
        return (mayGoWorldByWorld(arcCount, model) ? Double.BYTES * arcCount : 0) + bytesOfDraws(arcCount, concurrency);
    }

    private static long bytesOfDraws(long arcCount, int concurrency) {
        return arcCount <= MOST_DRAWS_KEPT ? Long.BYTES * arcCount * concurrency : 0;
    }

    private static boolean mayGoWorldByWorld(long arcCount, Model model) {
        return arcCount > SMALL_NETWORK_ARCS && model == Model.IC;
    }

    private static boolean isDense(Network network, int[] seeds, long key, Runnable checkCancelled) {
        PlainCascade cascade = new PlainCascade(network);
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
