package org.temporalinfluence.solver.measuring;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.SampleSize;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Reached;

/**
 * The figures for each node: its chance of being reached by some seeds, and its spread as a lone seed. They come
 * without an error, so the number of worlds is fixed in advance by the size of the graph. Worlds are summed in whole
 * numbers, so the order of the threads cannot matter.
 */
public record NodeFigures(int nodeCount, int arcCount, Accuracy accuracy, Execution execution) {
    // Tuning: about a second's work, but never so few worlds that a chance of 1% goes unseen.
    private static final long ARC_VISITS = 1L << 26;
    private static final int FEWEST_WORDS = 16;
    private static final int MOST_WORDS = 1024;

    /**
     * Whom the seeds reach under plain cascades, in one of so many snapshots picked at random. Those without a layer
     * are empty.
     */
    public List<Reached> reach(int[] seeds, List<Network> layers, int snapshotCount) {
        ReachTally tally = new ReachTally(nodeCount, execution.memory());
        long tracerBytes =
                layers.stream().mapToLong(BitParallelTracer::bytesFor).max().orElse(0);
        // A lone layer's words are shared out between the threads, as far as that leaves half of the free memory for
        // the tally.
        int parts = layers.size() != 1
                ? 1
                : (int) Math.max(
                        1,
                        Math.min(
                                Math.min(execution.concurrency(), words()),
                                execution.availableMemory() / (2 * tracerBytes + 1)));
        execution.memory().grow(tracerBytes * Math.min(execution.concurrency(), layers.size() * parts));
        execution.forEach("Tracing cascades", layers.size() * parts, task -> {
            int layer = task / parts;
            long part = task % parts;
            BitParallelTracer tracer = new BitParallelTracer(layers.get(layer), seeds);
            double scale = drawWords(
                    (int) (words() * part / parts),
                    (int) (words() * (part + 1) / parts),
                    key(layer),
                    tracer::traceWord);
            synchronized (tally) {
                tracer.addTo(tally, scale);
            }
        });
        long worlds = (long) words() * LiveEdgeWorlds.PER_WORD * Math.max(1, snapshotCount);
        // A seed is active in the snapshots where it has no arc too.
        Arrays.stream(seeds).forEach(seed -> tally.setActivations(seed, worlds));
        return tally.rows(seeds, worlds);
    }

    /** Whom the seeds reach under a model that is simulated one world at a time. */
    public List<Reached> reach(int[] seeds, Supplier<? extends TraceableCascade> cascades) {
        ReachTally tally = new ReachTally(nodeCount, execution.memory());
        LongAdder worlds = new LongAdder();
        execution.forEachWithScratch("Tracing cascades", words(), () -> {
            TraceableCascade cascade = cascades.get();
            IntList influences = new IntArrayList();
            return word -> {
                for (int world = 0; world < LiveEdgeWorlds.PER_WORD && (word == 0 || !execution.outOfTime()); world++) {
                    execution.checkCancelled();
                    cascade.reset(RandomStream.derive(RandomStream.derive(key(0), word), world));
                    cascade.addAll(seeds);
                    influences.clear();
                    cascade.forEachInfluence((source, target) -> {
                        influences.add(source);
                        influences.add(target);
                    });
                    synchronized (tally) {
                        tally.addWorld(cascade.reached(), influences);
                    }
                    worlds.increment();
                }
            };
        });
        return tally.rows(seeds, worlds.sum());
    }

    /**
     * Lone spreads under plain cascades, as a mean over so many snapshots, from packed RR sets that are counted and not
     * kept.
     *
     * @param idleValue what a seed counts in a snapshot where it has no arc
     */
    public double[] loneSpreads(List<Network> layers, int snapshotCount, int idleValue) {
        execution.memory().grow((long) (Long.BYTES + Double.BYTES) * nodeCount);
        long worlds = (long) wordsForLoneSeeds() * LiveEdgeWorlds.PER_WORD;
        long[] beyondIdle = new long[nodeCount];
        execution.forEach("Scoring every node", layers.size(), layer -> {
            Network network = layers.get(layer);
            Contraction whole = Contraction.none(network);
            SampleSize word = new SampleSize(network.nodesWithInArcs().length, LiveEdgeWorlds.PER_WORD);
            PackedSampler sampler = new PackedSampler(execution);
            long[] sets = new long[network.nodeCount()];
            double scale = drawWords(
                    0,
                    wordsForLoneSeeds(),
                    loneKey(layer),
                    key -> sampler.forEachEntry(
                            whole, word, key, (node, block, held) -> sets[node] += Long.bitCount(held)));
            synchronized (beyondIdle) {
                for (int node = 0; node < sets.length; node++) {
                    long self = (network.hasInArc(node) ? 0L : 1L) - idleValue;
                    beyondIdle[network.graphNode(node)] += Math.round(scale * sets[node]) + self * worlds;
                }
            }
        });
        return Arrays.stream(beyondIdle)
                .mapToDouble(total -> idleValue + (double) total / worlds / Math.max(1, snapshotCount))
                .toArray();
    }

    /** Lone spreads from any model's RR sets. */
    public double[] loneSpreads(RrSetDistribution rrSets) {
        if (nodeCount == 0) {
            return new double[0];
        }
        double wanted = Math.max(1, rrSets.sampledMass()) * LiveEdgeWorlds.PER_WORD * wordsForLoneSeeds();
        return new RrSetStream(rrSets, new int[0], loneKey(0), execution).loneSpreads((int) wanted);
    }

    /** Lone spreads under a model that has no RR sets, by simulating every node. */
    public double[] loneSpreads(Supplier<? extends Cascade> cascades) {
        long worlds = (long) wordsForLoneSeeds() * LiveEdgeWorlds.PER_WORD;
        double[] means = new double[nodeCount];
        execution.forEachWithScratch("Scoring every node", nodeCount, () -> {
            Simulator simulator =
                    new WorldByWorldSimulator(cascades.get(), NodeWeights.ONES, execution::checkCancelled);
            return node -> {
                long[] sum = {0};
                double scale = drawWords(
                        0,
                        wordsForLoneSeeds(),
                        loneKey(0),
                        key -> sum[0] += simulator.gains(new int[] {node}, LiveEdgeWorlds.PER_WORD, key)[0]);
                means[node] = scale * sum[0] / worlds;
            };
        });
        return means;
    }

    /**
     * Draws the words {@code first … end − 1}, or just the first ones if time runs out. Returns the factor that makes
     * up for those left out.
     */
    private double drawWords(int first, int end, long key, LongConsumer draw) {
        int word = first;
        do {
            draw.accept(RandomStream.derive(key, word++));
        } while (word < end && !execution.outOfTime());
        return (double) (end - first) / (word - first);
    }

    private int words() {
        Integer fixed = accuracy.simulations();
        return fixed != null
                ? LiveEdgeWorlds.wordsFor(fixed)
                : (int) Math.max(FEWEST_WORDS, Math.min(MOST_WORDS, ARC_VISITS / Math.max(1, arcCount)));
    }

    /** Fewer, because here each world is searched from every node. */
    private int wordsForLoneSeeds() {
        return words() / (accuracy.simulations() != null ? 1 : FEWEST_WORDS);
    }

    private long key(int layer) {
        return RandomStream.Purpose.REPORTING.key(accuracy.randomSeed(), layer);
    }

    private long loneKey(int layer) {
        return RandomStream.Branch.LONE_SPREADS.of(key(layer));
    }
}
