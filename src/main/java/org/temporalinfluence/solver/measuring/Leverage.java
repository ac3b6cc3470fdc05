package org.temporalinfluence.solver.measuring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Branch;
import org.temporalinfluence.objective.NodeWeights;

/**
 * An upper bound on how much one random event can change the spread of a cascade. Not thread-safe.
 *
 * <p>However rare an arc's success is, and however deep the arc lies, it only decides whether its target turns active.
 * That is worth no more than the target's spread as a lone seed. So the bound is the largest lone spread among the
 * nodes that the seeds can reach. A few hundred RR sets find a node with a large one, where a million forward cascades
 * could miss it. The bound starts crude and free, and is tightened only as far as a caller asks.
 */
public final class Leverage {
    /**
     * Tuning: the first search for what the seeds can reach gives up at so many nodes, so that it costs next to
     * nothing.
     */
    private static final int NODES_AT_A_GLANCE = 128;

    private final Reachable.Finder search;
    private final Supplier<RrSetDistribution> rrSets;
    private final int @Nullable [] seeds;
    private final NodeWeights values;
    private final long key;
    private final Execution execution;
    private @Nullable RrSetDistribution distribution;
    private Gains gains;

    /** Bounds on what one of the reachable nodes adds: as a lone seed, and to the seeds. */
    private record Gains(
            Reachable among, LargestGain alone, @Nullable LargestGain besideSeeds) {}

    /**
     * Searches a little for what the seeds can reach, and draws nothing yet.
     *
     * @param rrSets gives the RR sets of active nodes, and is asked only if they are needed
     * @param seeds null if the model is timed, since a node's gain beside the seeds then bounds nothing
     */
    public Leverage(
            Reachable.Finder search,
            Supplier<RrSetDistribution> rrSets,
            int @Nullable [] seeds,
            NodeWeights values,
            long key,
            Execution execution) {
        this.search = search;
        this.rrSets = rrSets;
        this.seeds = seeds;
        this.values = values;
        this.key = key;
        this.execution = execution;
        gains = gainsAmong(search.upTo(NODES_AT_A_GLANCE));
    }

    /** No two cascades differ by more nodes than this. */
    public int width() {
        return gains.among().width();
    }

    /**
     * Finishes the search for what the seeds can reach, which takes a pass over the network. Returns false if it was
     * finished already.
     */
    boolean ruleOutUnreachable() {
        boolean isNew = !gains.among().isComplete();
        gains = isNew ? gainsAmong(search.upTo(Integer.MAX_VALUE)) : gains;
        return isNew;
    }

    /**
     * A bound for the events that have gone unseen, which fails with probability e^−logRisk.
     *
     * <p>Where the seeds all but surely set off a giant cascade, that is every node's lone spread, and the only large
     * event is to lose it. But a part of s nodes that is lost with chance q gives one of them a gain of q × s beside
     * the seeds, and a spread has room for only spread / s such parts. So if no gain exceeds g, losses matter no more
     * than an event of √(g × room) does.
     *
     * @param room the spread, divided by the highest chance that an unseen event could have
     */
    double atMost(double room, double logRisk) {
        double lone = gains.alone().atMost(logRisk);
        LargestGain besideSeeds = gains.besideSeeds();
        if (besideSeeds == null) {
            return lone;
        }
        double gain = besideSeeds.atMost(logRisk);
        return Math.min(lone, Math.max(gain, Math.sqrt(gain * room)));
    }

    /**
     * Samples until the bound is {@code lowEnough}, unless that would take more than {@code mostWork} or cannot be
     * done.
     */
    void tighten(double lowEnough, double room, double logRisk, double mostWork) {
        if (atMost(room, logRisk) > lowEnough) {
            gains.alone().tighten(lowEnough, logRisk, mostWork, execution);
        }
        LargestGain besideSeeds = gains.besideSeeds();
        double lowEnoughGain = lowEnough * lowEnough / room;
        if (besideSeeds != null && atMost(room, logRisk) > lowEnough && lowEnoughGain > values.largest()) {
            besideSeeds.tighten(lowEnoughGain, logRisk, mostWork, execution);
        }
    }

    private Gains gainsAmong(Reachable reachable) {
        return new Gains(
                reachable,
                new LargestGain(reachable, values.largest(), this::distribution, new int[0], key),
                seeds == null
                        ? null
                        : new LargestGain(
                                reachable, values.largest(), this::distribution, seeds, Branch.BESIDE_SEEDS.of(key)));
    }

    private RrSetDistribution distribution() {
        distribution = distribution != null ? distribution : rrSets.get().weightedBy(values);
        return distribution;
    }
}
