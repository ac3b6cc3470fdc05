package org.temporalinfluence.diffusion.wake;

import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;

/** Picks the quickest way to measure some seeds under cpSI-R. */
@Internal
public final class WakeSimulators {
    /** Tuning: up to so many nodes, a {@link RefreshSweep} takes at most 64 MB for each thread. */
    private static final int MOST_NODES_TO_SWEEP = 1 << 15;

    /** Tuning: a pilot tries the seeds in so many worlds, or until it knows. It only decides which simulator runs. */
    private static final int PILOT_WORLDS = 8;

    private WakeSimulators() {}

    /** Each simulator adds its worlds to curves of its own. */
    public static Supplier<CountingSimulator> of(
            WakeModel model, int[] seeds, Supplier<WakeCurves> curves, long pilotKey, Execution execution) {
        Runnable checkCancelled = execution::checkCancelled;
        if (!model.refreshes()) {
            return () -> new OriginalSimulator(model, curves.get(), checkCancelled);
        }
        if (bytesFor(model, 1) > 0 && reachesFar(model, seeds, pilotKey)) {
            execution.memory().grow(bytesFor(model, execution.concurrency()));
            return () -> new RefreshSweep(model, curves.get(), checkCancelled);
        }
        return () -> {
            RefreshCascade cascade = new RefreshCascade(model);
            WakeCurves own = curves.get();
            return new WorldByWorldSimulator(cascade, own.values(), () -> {
                checkCancelled.run();
                cascade.addTo(own);
            });
        };
    }

    /** The most that the simulators of all threads keep, beside their arrays over the nodes. */
    public static long bytesFor(WakeModel model, int concurrency) {
        int nodeCount = model.graph().nodeCount();
        return model.refreshes() && nodeCount <= MOST_NODES_TO_SWEEP
                ? RefreshSweep.bytesFor(nodeCount) * concurrency
                : 0;
    }

    private static boolean reachesFar(WakeModel model, int[] seeds, long key) {
        RefreshCascade cascade = new RefreshCascade(model);
        double workOfAWord = 0;
        for (int world = 0; world < PILOT_WORLDS && workOfAWord <= RefreshSweep.workOfAPass(model); world++) {
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            workOfAWord += cascade.work() * LiveEdgeWorlds.PER_WORD / PILOT_WORLDS;
        }
        return workOfAWord > RefreshSweep.workOfAPass(model);
    }
}
