package org.temporalinfluence.diffusion.wake;

import java.util.Optional;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WordTracer;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/** Picks the quickest way to measure some seeds under cpSI-R. */
@Internal
public final class WakeSimulators {
    // Tuning: the cells that a sweep may be expected to keep, which is 150 MB and 36 bytes an arc on each thread.
    private static final int MOST_CELLS = 1 << 21;
    private static final double FURTHER_CELLS_PER_ARC = 0.5;

    /** Tuning: a pilot tries the seeds in so many worlds, or until it knows. It only decides which simulator runs. */
    private static final int PILOT_WORLDS = 8;

    /** Tuning: a sweep cannot end a word early, so after a time limit it takes at most so many arcs. */
    private static final int MOST_ARCS_WHEN_LATE = 1 << 22;

    private WakeSimulators() {}

    /** Each simulator adds its worlds to curves of its own. */
    public static Supplier<CountingSimulator> of(
            WakeModel model, int[] seeds, Supplier<WakeCurves> curves, long pilotKey, Execution execution) {
        Runnable checkCancelled = execution::checkCancelled;
        if (!model.refreshes()) {
            return () -> new OriginalSimulator(model, curves.get(), checkCancelled);
        }
        if (suitsASweep(model, seeds, pilotKey, execution)) {
            MemoryBudget.Reservation memory = execution.memory();
            return () -> new RefreshSweep(model, curves.get(), checkCancelled, memory);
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

    /** The same, for a caller who reads no curves. */
    public static Supplier<CountingSimulator> withoutCurves(
            WakeModel model, int[] seeds, NodeWeights values, long pilotKey, Execution execution) {
        return of(model, seeds, () -> unreadCurves(model, values), pilotKey, execution);
    }

    /** Tracers of whole words, unless one cascade after another is quicker. */
    public static Optional<Supplier<WordTracer>> tracers(
            WakeModel model, int[] seeds, long pilotKey, Execution execution) {
        MemoryBudget.Reservation memory = execution.memory();

        return model.refreshes() && suitsASweep(model, seeds, pilotKey, execution)
                ? Optional.of(() -> new RefreshSweep(
                        model, unreadCurves(model, NodeWeights.ONES), execution::checkCancelled, memory))
                : Optional.empty();
    }

    /** About the most that the simulators of all threads keep, beside their arrays over the nodes. */
    public static long bytesFor(WakeModel model, double nodesReached, int concurrency) {
        double cells = Math.min(mostCells(model), LiveEdgeWorlds.PER_WORD * nodesReached);
        return model.refreshes() ? concurrency * WokenCells.bytesFor(cells) : 0;
    }

    private static WakeCurves unreadCurves(WakeModel model, NodeWeights values) {
        int steps = model.graph().snapshotCount() + 1;
        return new WakeCurves(values, new long[steps], new long[steps]);
    }

    private static double mostCells(WakeModel model) {
        return Math.min(
                (double) LiveEdgeWorlds.PER_WORD * model.graph().nodeCount(),
                MOST_CELLS + FURTHER_CELLS_PER_ARC * model.usable.length);
    }

    private static boolean suitsASweep(WakeModel model, int[] seeds, long key, Execution execution) {
        boolean surelyFits = mostCells(model)
                >= (double) LiveEdgeWorlds.PER_WORD * model.graph().nodeCount();
        RefreshCascade cascade = new RefreshCascade(model);
        double workOfAWord = 0;
        double cells = 0;
        for (int world = 0; world < PILOT_WORLDS; world++) {
            boolean isLong = model.usable.length > MOST_ARCS_WHEN_LATE;
            // On a dense network, one world of the pilot takes a good part of the time of a sweep.
            if ((isLong || surelyFits) && execution.outOfTime()) {
                return !isLong;
            }
            cascade.reset(RandomStream.derive(key, world));
            cascade.addAll(seeds);
            workOfAWord += cascade.work() * LiveEdgeWorlds.PER_WORD / PILOT_WORLDS;
            cells += (double) cascade.reached().size() * LiveEdgeWorlds.PER_WORD / PILOT_WORLDS;
            if (cells > mostCells(model) || (surelyFits && workOfAWord > RefreshSweep.workOfAPass(model))) {
                break;
            }
        }
        return cells <= mostCells(model) && workOfAWord > RefreshSweep.workOfAPass(model);
    }
}
