package org.temporalinfluence.diffusion;

import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Picks the quicker way to simulate some seeds' cascades. */
@Internal
public final class Simulators {
    private static final int SMALL_NETWORK_ARCS = 1 << 18;
    private static final int PILOT_WORLDS = 4;
    private static final int TELLING_ARCS = 1 << 14;
    private static final double DENSE_LIVE_ARCS_PER_NODE = 2;

    private Simulators() {}

    /**
     * A word of worlds shares its work where the network is small or most nodes are reached in several ways. Otherwise its worlds part
     * ways, and one at a time is quicker, since that skips the dead arcs. LT has no such skips.
     */
    public static Supplier<CountingSimulator> of(Network network, int[] seeds, long key, Execution execution) {
        execution.memory().grow(bytesFor(network, execution.concurrency()));
        Runnable checkCancelled = execution::checkCancelled;
        if (!mayGoWorldByWorld(network) || isDense(network, seeds, key, checkCancelled)) {
            return () -> new WordSimulator(network, checkCancelled);
        }
        return () -> new PlainCascade(network).simulator(checkCancelled);
    }

    /** For seeds that are not known yet. */
    public static Supplier<Simulator> byWord(Network network, Execution execution) {
        execution.memory().grow(execution.concurrency() * WordSimulator.bytesFor(network));
        return () -> new WordSimulator(network, () -> {});
    }

    /** The tables that {@link #of} adds to the network, and those of its simulators. */
    public static long bytesFor(Network network, int concurrency) {
        return (mayGoWorldByWorld(network) ? (long) Double.BYTES * network.arcCount() : 0)
                + concurrency * WordSimulator.bytesFor(network);
    }

    private static boolean mayGoWorldByWorld(Network network) {
        return network.arcCount() > SMALL_NETWORK_ARCS && network.model() == Model.IC;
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
