package org.temporalinfluence.solver;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.CascadeTracer;
import org.temporalinfluence.diffusion.Contraction;
import org.temporalinfluence.diffusion.Network;
import org.temporalinfluence.diffusion.SnapshotNetworks;
import org.temporalinfluence.diffusion.Worlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.sampling.ReverseSampler;
import org.temporalinfluence.sampling.SampleSize;

/** Figures for each node, averaged over the snapshots. Layers are summed in whole numbers, so their order is free. */
@Internal
public final class MeanReach {
    private static final int BYTES_PER_CREDIT = 64;
    private static final int BYTES_PER_NODE = 64;
    private static final long ARC_VISITS = 1L << 26;
    private static final int FEWEST_WORDS = 16;
    private static final int MOST_WORDS = 1024;

    private final SnapshotNetworks networks;
    private final Accuracy accuracy;
    private final Execution execution;
    private final int nodeCount;
    private final int snapshotCount;

    public MeanReach(SnapshotNetworks networks, Accuracy accuracy, Execution execution) {
        this.networks = networks;
        this.accuracy = accuracy;
        this.execution = execution;
        nodeCount = networks.graph().nodeCount();
        snapshotCount = Math.max(1, networks.graph().snapshotCount());
        execution.memory().grow((long) BYTES_PER_NODE * nodeCount);
    }

    /** Each node's chance of being active in a snapshot picked at random, and who activates it most often. */
    public List<Reached> of(int[] seeds) {
        int words = wordsForTracing();
        long[] activations = new long[nodeCount];
        Long2LongOpenHashMap credits = new Long2LongOpenHashMap();
        execution.forEach("Tracing cascades", networks.layerCount(), layer -> {
            Network network = networks.network(layer);
            CascadeTracer tracer = new CascadeTracer(network, network.nodesAmong(seeds));
            double scale = drawWords(words, key(layer), tracer::traceWord);
            synchronized (credits) {
                int pairsBefore = credits.size();
                for (int node = 0; node < network.nodeCount(); node++) {
                    activations[network.graphNode(node)] += Math.round(scale * tracer.activations(node));
                }
                tracer.forEachCredit((source, target, worlds) -> credits.addTo(
                        (long) network.graphNode(target) << Integer.SIZE | network.graphNode(source),
                        Math.round(scale * worlds)));
                execution.memory().grow((long) BYTES_PER_CREDIT * (credits.size() - pairsBefore));
            }
        });
        long worlds = (long) words * Worlds.PER_WORD * snapshotCount;
        Arrays.stream(seeds).forEach(seed -> activations[seed] = worlds);
        int[] via = likeliestInfluencers(credits);
        return IntStream.range(0, nodeCount)
                .filter(node -> activations[node] > 0)
                .mapToObj(node -> new Reached(node, (double) activations[node] / worlds, via[node]))
                .sorted(Comparator.comparingDouble((Reached reached) -> -reached.probability())
                        .thenComparing(reached -> reached.via() != Reached.NO_ONE))
                .toList();
    }

    /** Each node's mean spread as a lone seed, from reverse samples that are counted and not kept. */
    public double[] loneSpreads(int idleSeedWorth) {
        int words = accuracy.simulations() != null ? Worlds.wordsFor(accuracy.simulations()) : wordsForSampling();
        long worlds = (long) words * Worlds.PER_WORD;
        long[] beyondIdle = new long[nodeCount];
        execution.forEach("Scoring every node", networks.layerCount(), layer -> {
            Network network = networks.network(layer);
            Contraction whole = Contraction.none(network);
            SampleSize word = new SampleSize(network.nodesWithInArcs().length, Worlds.PER_WORD);
            ReverseSampler sampler = new ReverseSampler(execution);
            long[] samples = new long[network.nodeCount()];
            double scale = drawWords(
                    words,
                    RandomStream.derive(key(layer), -1),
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

    /** Large graphs get fewer worlds in each snapshot, and make up for it with more arcs to average over. */
    private int wordsForTracing() {
        if (accuracy.simulations() != null) {
            return Worlds.wordsFor(accuracy.simulations());
        }
        return (int) Math.max(
                FEWEST_WORDS,
                Math.min(MOST_WORDS, ARC_VISITS / Math.max(1, networks.graph().arcCount())));
    }

    // A word of reverse samples walks from every root, where a word of cascades crosses each arc about once.
    private int wordsForSampling() {
        return Math.max(1, wordsForTracing() / FEWEST_WORDS);
    }

    private long key(int layer) {
        return RandomStream.derive(RandomStream.Purpose.REPORTING.key(accuracy.randomSeed()), layer);
    }

    private int[] likeliestInfluencers(Long2LongMap credits) {
        int[] via = new int[nodeCount];
        Arrays.fill(via, Reached.NO_ONE);
        long[] most = new long[nodeCount];
        for (Long2LongMap.Entry credit : credits.long2LongEntrySet()) {
            int target = (int) (credit.getLongKey() >>> Integer.SIZE);
            int source = (int) credit.getLongKey();
            long worlds = credit.getLongValue();
            if (worlds > most[target] || (worlds == most[target] && source < via[target])) {
                most[target] = worlds;
                via[target] = source;
            }
        }
        return via;
    }
}
