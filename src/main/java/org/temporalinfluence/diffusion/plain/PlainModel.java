package org.temporalinfluence.diffusion.plain;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.LiveArcTable;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;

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
        return rrSets(network.inArcTable(execution));
    }

    /**
     * As {@link #rrSets(Execution)}, but any thread may call it. The table is built for this caller alone, who must
     * have reserved room for it.
     */
    public RrSetDistribution unreservedRrSets(Execution execution) {
        return rrSets(network.newInArcTable(execution::checkCancelled));
    }

    /**
     * RR sets of the cascades that leave out some active nodes, a set that may grow between draws. Roots keep their
     * weights, and a set from an active root means nothing.
     */
    public Function<BitSet, RrSetDistribution> residualRrSets(Execution execution) {
        LiveInArcs all = network.liveInArcs(execution);
        double[] quiet = all.quietChances(network.nodeCount());
        return active -> new RrSetDistribution(
                quiet,
                node -> 1,
                sentinels -> new ResidualRrSetSampler(
                        network.incoming(), network.residualInArcs(all, active), quiet, sentinels));
    }

    @Override
    public Supplier<Cascade> cascades(Execution execution) {
        if (network.model() == Model.IC) {
            LiveArcTable outArcs = network.outArcTable(execution);
            return () -> new TableCascade(outArcs);
        }
        LiveOutArcs liveArcs = network.liveOutArcs(execution);
        return () -> new PlainCascade(network, liveArcs);
    }

    @Override
    public CascadeRange reachableFrom(int[] seeds, Execution execution) {
        return new CascadeRange(network, seeds, execution::checkCancelled);
    }

    @Override
    public double sureSpread(int[] seeds, NodeWeights values, Execution execution) {
        return values.sumOf(reachableFrom(seeds, execution).sureNodes());
    }

    @Override
    public long bytesOfTables() {
        return Network.bytesOfTables(network.nodeCount(), network.arcCount(), network.model());
    }

    private static RrSetDistribution rrSets(LiveArcTable inArcs) {
        return new RrSetDistribution(
                inArcs.quietChances(), node -> 1, sentinels -> new TableRrSetSampler(inArcs, sentinels));
    }
}
