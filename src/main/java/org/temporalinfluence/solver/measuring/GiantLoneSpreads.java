package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.CumulativeMass;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.BitParallelSearch;
import org.temporalinfluence.diffusion.network.LiveArcSearch;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Lone spreads where most RR sets hold the same giant part of the network. The 64 sets of a word, each from a root of
 * its own, then go through that part together and share the work. The roots of each word are stratified, so any number
 * of words is unbiased.
 */
final class GiantLoneSpreads {
    private static final int WORLDS = LiveEdgeWorlds.PER_WORD;

    /** Tuning: so much of what sharing saves goes into speed, and the rest into more sets. */
    private static final double SPEED_UP = 3;

    private final Network network;
    private final NodeFigures figures;
    private final NodeWeights values;

    /** A root is drawn in proportion to its value. */
    private final CumulativeMass roots;

    private final double workPerWord;
    private final double workOneByOne;

    /** Tries one word, on a network that has an arc. The caller has reserved room for a search on each thread. */
    GiantLoneSpreads(Network network, NodeWeights values, NodeFigures figures) {
        this.values = values;
        this.network = network;
        this.figures = figures;
        roots = new CumulativeMass(network.nodeCount(), node -> network.hasInArc(node) ? values.of(node) : 0);
        BitParallelSearch pilot = BitParallelSearch.backwards(network);
        long key = RandomStream.Branch.PILOT.of(figures.loneKey(0));
        int foundCount = roots.total() == 0 ? 0 : pilot.fromEach(rootsOfWord(key), key);
        workPerWord = WordOutcome.WORK_PER_ARC * pilot.arcsTried();
        double steps = IntStream.range(0, foundCount)
                .map(pilot::found)
                .mapToDouble(node -> Long.bitCount(pilot.worldsReaching(node)) * (1 + meanLiveInArcs(node)))
                .sum();
        workOneByOne = steps / LiveArcSearch.STEPS_PER_WORK;
    }

    /** Small sets share next to nothing, whatever a pilot says. */
    boolean pays() {
        return workPerWord < workOneByOne && workOneByOne > (double) WORLDS * WORLDS;
    }

    double[] spreads() {
        Execution execution = figures.execution();
        double wanted = roots.total() / values.mean() * figures.wordsForLoneSeeds();
        double affordable = figures.mostWork() / Math.min(workOneByOne, SPEED_UP * workPerWord);
        int words = (int) Math.ceil(Math.min(wanted, affordable));
        AtomicLongArray sets = new AtomicLongArray(network.nodeCount());
        AtomicInteger drawn = new AtomicInteger();
        execution.forEachWithScratch(LoneSpreads.PHASE, words, () -> {
            BitParallelSearch search = BitParallelSearch.backwards(network);
            return word -> {
                if (word == 0 || !execution.outOfTime()) {
                    count(search, RandomStream.derive(figures.loneKey(0), word), sets);
                    drawn.incrementAndGet();
                }
            };
        });
        double spreadPerSet = roots.total() / WORLDS / drawn.get();
        figures.warnIfRough(values.mean() / spreadPerSet);
        return IntStream.range(0, network.nodeCount())
                .mapToDouble(node -> values.of(node) + spreadPerSet * sets.get(node))
                .toArray();
    }

    /** A node's own value needs no sample, so a set does not count for its root. */
    private void count(BitParallelSearch search, long key, AtomicLongArray sets) {
        int[] ofWord = rootsOfWord(key);
        for (int index = 0, foundCount = search.fromEach(ofWord, key); index < foundCount; index++) {
            sets.addAndGet(search.found(index), Long.bitCount(search.worldsReaching(search.found(index))));
        }
        Arrays.stream(ofWord).forEach(sets::decrementAndGet);
    }

    private int[] rootsOfWord(long key) {
        RandomStream random = new RandomStream(RandomStream.Branch.ROOTS.of(key));
        return IntStream.range(0, WORLDS)
                .map(world -> roots.nodeAt((world + random.nextDouble()) * roots.total() / WORLDS, 0))
                .toArray();
    }

    private double meanLiveInArcs(int node) {
        return Arrays.stream(network.probabilities(), network.firstInArc(node), network.firstInArc(node + 1))
                .sum();
    }
}
