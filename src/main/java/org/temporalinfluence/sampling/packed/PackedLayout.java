package org.temporalinfluence.sampling.packed;

import java.util.OptionalInt;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;

/**
 * Which root each RR set of one network starts from, and which bit of which block it gets. Roots of equal value take
 * turns. Otherwise the roots' values are cut into as many equal slices as there are sets, and each set picks its root
 * within its own slice, so that all sets stand for the same spread.
 *
 * @param values by the graph's numbers
 */
record PackedLayout(Network network, NodeWeights values, RootMass roots, SampleSize size, long key) {
    /** Receives up to a word of sets from one root. Returns false to give up. */
    interface WordSink {
        boolean accept(int root, int sets, int block, int firstBit);
    }

    long setCount() {
        return roots.nodes().length == 0 ? 0 : roots.areEqual() ? size.samples() : roots.setsFor(size.samples());
    }

    double spreadPerSet() {
        return roots.total() / Math.max(1, setCount());
    }

    /** Whether each root has exactly its share of the sets, so that only the cascades are left to chance. */
    boolean isBalanced() {
        return roots.areEqual() ? size.roots() >= roots.nodes().length : roots.grain() <= size.samples();
    }

    boolean sharesBlocks() {
        return !roots.areEqual() || size.rootsPerBlock() > 1;
    }

    /** Returns the number of blocks, or nothing if the sink gave up. */
    OptionalInt forEachWord(WordSink sink) {
        return setCount() == 0 ? OptionalInt.of(0) : roots.areEqual() ? inTurns(sink) : byValue(sink);
    }

    private OptionalInt inTurns(WordSink sink) {
        int[] nodes = isBalanced()
                ? roots.nodes()
                : new RandomStream(RandomStream.Branch.ROOTS.of(key)).shuffled(roots.nodes());
        for (int i = 0, word = 0; i < size.roots(); i++) {
            int firstBit = i % size.rootsPerBlock() * size.worlds();
            for (int left = size.worlds(); left > 0; left -= LiveEdgeWorlds.PER_WORD, word++) {
                if (!sink.accept(
                        nodes[i], Math.min(left, LiveEdgeWorlds.PER_WORD), word / size.rootsPerBlock(), firstBit)) {
                    return OptionalInt.empty();
                }
            }
        }
        return OptionalInt.of((int) size.blocks());
    }

    /** A root's last word is mostly short, and shares a block with those of the next roots. */
    private OptionalInt byValue(WordSink sink) {
        int blocks = 0;
        int sharedBlock = 0;
        int sharedBits = LiveEdgeWorlds.PER_WORD;
        double mass = 0;
        long before = 0;
        for (int root : roots.nodes()) {
            mass += values.of(network.graphNode(root));
            long through = setsBelow(mass);
            for (long left = through - before; left > 0; left -= LiveEdgeWorlds.PER_WORD) {
                int sets = (int) Math.min(left, LiveEdgeWorlds.PER_WORD);
                if (sharedBits + sets > LiveEdgeWorlds.PER_WORD) {
                    sharedBlock = blocks++;
                    sharedBits = 0;
                }
                if (!sink.accept(root, sets, sharedBlock, sharedBits)) {
                    return OptionalInt.empty();
                }
                sharedBits += sets;
            }
            before = through;
        }
        return OptionalInt.of(blocks);
    }

    private long setsBelow(double mass) {
        double slices = Math.min((double) setCount(), mass / spreadPerSet());
        if (isBalanced()) {
            return Math.round(slices);
        }
        long whole = (long) slices;
        double place = RandomStream.fraction(RandomStream.derive(RandomStream.Branch.ROOTS.of(key), whole));
        return place < slices - whole ? whole + 1 : whole;
    }
}
