package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.SampleSize;

/** Every node's spread as a lone seed, from RR sets that are counted and not kept. */
public record LoneSpreads(NodeFigures figures, NodeWeights values) {
    public static final String PHASE = "Scoring every node";

    /** Tuning: the roots of a probe, and of a layer once time has run out. That is quick but rough. */
    private static final int FEW_ROOTS = 16;

    // Tuning: the networks and the work that one thread gets through in a moment.
    private static final int FEW_ARCS = 1 << 12;
    private static final double WORK_FOR_ONE_THREAD = 1 << 22;

    /** From any model's RR sets, in which every node has the value 1. */
    public double[] from(RrSetDistribution rrSets) {
        if (figures.nodeCount() == 0) {
            return new double[0];
        }
        RrSetDistribution weighted = rrSets.weightedBy(values);
        double wanted = Math.max(1, weighted.sampledMass() / values.mean())
                * LiveEdgeWorlds.PER_WORD
                * figures.wordsForLoneSeeds();
        RrSetStream.Gains drawn = new RrSetStream(weighted, new int[0], figures.loneKey(0), figures.execution())
                .showing(PHASE)
                .loneSpreads((int) Math.ceil(wanted), figures.mostWork());
        figures.warnIfRough(values.mean() / drawn.spreadPerSet());
        return drawn.spreads();
    }

    /** Under plain cascades in one network. */
    public double[] in(Network network) {
        Execution execution = figures.execution();
        long bytesOfDraws = BitParallelSearch.bytesOfDraws(network.arcCount());
        execution.memory().grow(bytesOfDraws * execution.concurrency());
        if (network.arcCount() > 0 && suitsPackedSets(network)) {
            return inLayer(network, 0);
        }
        // On a larger network a word would draw its arcs again and again, and take too long to be cut short.
        if (bytesOfDraws > 0 && !execution.outOfTime()) {
            GiantLoneSpreads giant = new GiantLoneSpreads(network, values, figures);
            if (giant.pays()) {
                return giant.spreads();
            }
        }
        return from(new PlainModel(network).rrSets(execution));
    }

    /**
     * Under plain cascades, as a mean over so many snapshots.
     *
     * @param idleValue what a seed counts in a snapshot where it has no arc
     */
    public double[] inLayers(List<Network> layers, int snapshotCount, IntToDoubleFunction idleValue) {
        Execution execution = figures.execution();
        execution.memory().grow((long) (Long.BYTES + Double.BYTES) * figures.nodeCount());
        // Whole numbers, so that the order of the layers cannot matter.
        long[] beyondIdle = new long[figures.nodeCount()];
        double step = values.areAllOne() ? 1.0 / LiveEdgeWorlds.PER_WORD / figures.wordsForLoneSeeds() : values.unit();
        IntConsumer addLayer = layer -> {
            Network network = layers.get(layer);
            LoneSpreads local = new LoneSpreads(figures, values.renumbered(network.nodeCount(), network::graphNode));
            double[] spreads = layers.size() == 1 ? local.in(network) : local.inLayer(network, layer);
            synchronized (beyondIdle) {
                for (int node = 0; node < spreads.length; node++) {
                    int ofGraph = network.graphNode(node);
                    beyondIdle[ofGraph] += Math.round((spreads[node] - idleValue.applyAsDouble(ofGraph)) / step);
                }
            }
        };
        if (layers.size() == 1) {
            addLayer.accept(0);
        } else {
            execution.forEach(PHASE, layers.size(), addLayer);
        }
        return IntStream.range(0, beyondIdle.length)
                .mapToDouble(
                        node -> idleValue.applyAsDouble(node) + step * beyondIdle[node] / Math.max(1, snapshotCount))
                .toArray();
    }

    /**
     * They take every root equally often, which makes sure cascades exact, so they serve wherever one thread is enough.
     */
    private boolean suitsPackedSets(Network network) {
        if (!network.isCertain() && network.arcCount() > FEW_ARCS) {
            return false;
        }
        PackedSampler probe = new PackedSampler(figures.execution());
        int roots = network.nodesWithInArcs().length;
        SampleSize few = new SampleSize(Math.min(roots, FEW_ROOTS), LiveEdgeWorlds.PER_WORD);
        long key = RandomStream.Branch.PILOT.of(figures.loneKey(0));
        probe.forEachEntry(Contraction.none(network), few, key, (node, block, held) -> {});
        return WordOutcome.WORK_PER_ARC * probe.arcsTried() * roots / few.roots() * wordsIn(network)
                <= WORK_FOR_ONE_THREAD;
    }

    private int wordsIn(Network network) {
        return network.isCertain() ? 1 : figures.wordsForLoneSeeds();
    }

    private double[] inLayer(Network network, int layer) {
        Execution execution = figures.execution();
        int[] rootOfBlock = network.nodesWithInArcs();
        int roots = rootOfBlock.length;
        Contraction whole = Contraction.none(network);
        PackedSampler sampler = new PackedSampler(execution);
        double mostWork = figures.mostWork() * network.arcCount() / figures.arcCount();
        double[] sets = new double[network.nodeCount()];
        double[] ofWord = new double[sets.length];
        PackedSampler.EntrySink count =
                (node, block, held) -> ofWord[node] += values.of(rootOfBlock[block]) * Long.bitCount(held);
        double setsPerSpread = 0;
        for (int word = 0, words = wordsIn(network);
                word < words && WordOutcome.WORK_PER_ARC * sampler.arcsTried() < mostWork;
                word++) {
            long key = RandomStream.derive(figures.loneKey(layer), word);
            OptionalDouble inTime = sampler.forEachEntry(
                    whole, new SampleSize(roots, LiveEdgeWorlds.PER_WORD), key, count, execution::outOfTime);
            if (inTime.isEmpty() && word > 0) {
                break;
            }
            double spreadPerSet = inTime.orElseGet(() -> {
                Arrays.fill(ofWord, 0);
                return sampler.forEachEntry(
                        whole,
                        new SampleSize(Math.min(roots, FEW_ROOTS), 1),
                        key,
                        (node, block, held) -> ofWord[node] += values.mean() * Long.bitCount(held));
            });
            Arrays.setAll(sets, node -> sets[node] + ofWord[node]);
            Arrays.fill(ofWord, 0);
            setsPerSpread += 1 / spreadPerSet;
        }
        double divisor = setsPerSpread;
        return IntStream.range(0, sets.length)
                .mapToDouble(node -> Math.max(
                        values.of(node), sets[node] / divisor + (network.hasInArc(node) ? 0 : values.of(node))))
                .toArray();
    }
}
