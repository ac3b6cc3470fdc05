package org.temporalinfluence.diffusion.plain;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;

/** IC or LT on one network, with time set aside. */
public record PlainModel(Network network) implements PreparedModel {
    /** The model on the union of the graph's snapshots. */
    public static PlainModel of(TemporalGraph graph, Diffusion diffusion, long randomSeed, Execution execution) {
        return new PlainModel(SnapshotNetworks.ofUnion(graph, diffusion, randomSeed, execution));
    }

    @Override
    public int arcCount() {
        return network.arcCount();
    }

    @Override
    public RrSetDistribution rrSets(Execution execution) {
        return rrSets(network.liveInArcs(execution));
    }

    /**
     * As {@link #rrSets(Execution)}, but any thread may call it. The table is built for this caller alone, who must
     * have reserved room for it.
     */
    public RrSetDistribution unreservedRrSets(Execution execution) {
        return rrSets(network.triggering().liveInArcs(network.incoming(), bytes -> {}, execution::checkCancelled));
    }

    /**
     * RR sets of the cascades that leave out some active nodes, a set that may grow between draws. Roots keep their
     * weights, and a set from an active root means nothing.
     */
    public Function<BitSet, RrSetDistribution> residualRrSets(Execution execution) {
        LiveInArcs all = network.liveInArcs(execution);
        double[] quiet = all.quietChances(network.nodeCount());
        return active -> rrSets(network.residualInArcs(all, active), quiet);
    }

    @Override
    public Supplier<PlainCascade> cascades(Execution execution) {
        LiveOutArcs liveArcs = network.liveOutArcs(execution);
        return () -> new PlainCascade(network, liveArcs);
    }

    @Override
    public CascadeRange reachableFrom(int[] seeds, Execution execution) {
        return new CascadeRange(network, seeds, execution::checkCancelled);
    }

    @Override
    public long bytesOfTables() {
        return Network.bytesOfTables(network.nodeCount(), network.arcCount(), network.model());
    }

    private RrSetDistribution rrSets(LiveInArcs liveArcs) {
        return rrSets(liveArcs, liveArcs.quietChances(network.nodeCount()));
    }

    private RrSetDistribution rrSets(LiveInArcs liveArcs, double[] quiet) {
        return new RrSetDistribution(
                quiet, node -> 1, sentinels -> new PlainRrSetSampler(network.incoming(), liveArcs, quiet, sentinels));
    }
}
