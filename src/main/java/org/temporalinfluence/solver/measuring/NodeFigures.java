package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.temporalinfluence.diffusion.forward.CascadeTracer;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.SampleSize;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Reached;

/** Figures for each node, averaged over the snapshots. Layers are summed in whole numbers, so their order is free. */
public final class NodeFigures {
    private static final int BYTES_PER_NODE = 16;

    private final SnapshotNetworks networks;
    private final Accuracy accuracy;
    private final Execution execution;
    private final int nodeCount;
    private final int snapshotCount;

    public NodeFigures(SnapshotNetworks networks, Accuracy accuracy, Execution execution) {
        this.networks = networks;
        this.accuracy = accuracy;
        this.execution = execution;
        nodeCount = networks.graph().nodeCount();
        snapshotCount = Math.max(1, networks.graph().snapshotCount());
        execution.memory().grow((long) BYTES_PER_NODE * nodeCount);
    }

    /** Each node's chance of being active in a snapshot picked at random, and who activates it most often. */
    public List<Reached> of(int[] seeds) {
        int words = Reporting.wordsForEachNode(networks.graph().arcCount(), accuracy);
        ReachTally tally = new ReachTally(nodeCount, execution);
        execution.forEach("Tracing cascades", networks.layerCount(), layer -> {
            Network network = networks.network(layer);
            CascadeTracer tracer = new CascadeTracer(network, network.nodesAmong(seeds));
            double scale = drawWords(words, key(layer), tracer::traceWord);
            synchronized (tally) {
                for (int node = 0; node < network.nodeCount(); node++) {
                    tally.activate(network.graphNode(node), Math.round(scale * tracer.activations(node)));
                }
                tracer.forEachCredit((source, target, worlds) ->
                        tally.credit(network.graphNode(source), network.graphNode(target), Math.round(scale * worlds)));
            }
        });
        long worlds = (long) words * LiveEdgeWorlds.PER_WORD * snapshotCount;
        Arrays.stream(seeds).forEach(seed -> tally.activate(seed, worlds - tally.activations(seed)));
        return tally.rows(seeds, worlds);
    }

    /** Each node's mean spread as a lone seed, from reverse samples that are counted and not kept. */
    public double[] loneSpreads(int idleSeedWorth) {
        int words = Reporting.wordsForLoneSeeds(networks.graph().arcCount(), accuracy);
        long worlds = (long) words * LiveEdgeWorlds.PER_WORD;
        long[] beyondIdle = new long[nodeCount];
        execution.forEach("Scoring every node", networks.layerCount(), layer -> {
            Network network = networks.network(layer);
            Contraction whole = Contraction.none(network);
            SampleSize word = new SampleSize(network.nodesWithInArcs().length, LiveEdgeWorlds.PER_WORD);
            PackedSampler sampler = new PackedSampler(execution);
            long[] samples = new long[network.nodeCount()];
            double scale = drawWords(
                    words,
                    RandomStream.Branch.LONE_SPREADS.of(key(layer)),
                    key -> sampler.forEachEntry(
                            whole, word, key, (node, block, held) -> samples[node] += Long.bitCount(held)));
            synchronized (beyondIdle) {
                for (int node = 0; node < samples.length; node++) {
                    long self = (network.hasInArc(node) ? 0L : 1L) - idleSeedWorth;
                    beyondIdle[network.graphNode(node)] += Math.round(scale * samples[node]) + self * worlds;
                }
            }
        });
        return Arrays.stream(beyondIdle)
                .mapToDouble(total -> idleSeedWorth + (double) total / worlds / snapshotCount)
                .toArray();
    }

    /** Draws one word at least, and all unless time runs out. Returns the factor that makes up for those left out. */
    private double drawWords(int words, long key, LongConsumer draw) {
        int drawn = 0;
        do {
            draw.accept(RandomStream.derive(key, drawn++));
        } while (drawn < words && !execution.outOfTime());
        return (double) words / drawn;
    }

    private long key(int layer) {
        return RandomStream.Purpose.REPORTING.key(accuracy.randomSeed(), layer);
    }
}
