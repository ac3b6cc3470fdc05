package org.temporalinfluence.learning.tries;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.GradualReservation;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;

/**
 * Finds the {@link Tries}. Most tries fail, and are never visited: each of a source's adoptions is first taken for a
 * failure on all its arcs, which is put right only where the target adopted the item too. Those cases come from
 * intersecting the target's in-neighbours with the item's adopters, at about the cost of the shorter list. So neither a
 * hub nor an item that everyone adopted costs more than its arcs.
 */
public final class TryFinder {
    public static final int BYTES_PER_ADOPTION = 21;
    public static final int BYTES_PER_NODE = 8 + ClosedTries.BYTES_PER_NODE;

    /** A growing list holds its old and its new array for a moment, and is copied in the end. */
    private static final int GROWTH = 3;

    private final TriedArcs arcs;
    private final Network network;
    private final AdoptionLog log;
    private final ItemFolds folds;
    private final Execution execution;
    private final int[] itemOf;
    private final int[] firstOfNode;
    private final int[] adoptionsByNode;
    private final ClosedTries closed;
    private final byte[] roles;
    private volatile boolean followsBackwards;

    public TryFinder(TriedArcs arcs, AdoptionLog log, Execution execution) {
        this.arcs = arcs;
        this.log = log;
        this.execution = execution;
        network = arcs.network;
        folds = new ItemFolds(log);
        itemOf = log.itemOfEach();
        int[] nodes = log.nodes();
        execution.checkCancelled();
        firstOfNode = Offsets.ofGroups(nodes, nodes.length, network.nodeCount());
        adoptionsByNode = Offsets.stablySorted(
                IntStream.range(0, nodes.length).toArray(), adoption -> nodes[adoption], network.nodeCount());
        closed = new ClosedTries(log, adoption -> folds.foldOf(itemOf[adoption]), arcs, execution::checkCancelled);
        roles = new byte[nodes.length];
    }

    /** The listed tries stay reserved. */
    public Tries find() {
        NodeRanges ranges = new NodeRanges(
                network.nodeCount(),
                node -> arcs.inDegree(node) + firstOfNode[node + 1] - firstOfNode[node],
                execution);
        TryBlock[] blocks = new TryBlock[ranges.count()];
        ranges.forEach((range, first, end) -> {
            execution.progress("Matching adoptions with arcs", (double) range / blocks.length);
            blocks[range] = new BlockBuilder(first, end).build();
        });
        return new Tries(arcs, log, folds, ranges, List.of(blocks), roles, followsBackwards, execution);
    }

    /** The most that the lists take beyond what they keep, while each thread grows those of a block. */
    public static long bytesToGrow(Tries tries) {
        return tries.blocks().stream()
                .map(block -> (GROWTH - 1) * block.listedBytes() + GradualReservation.RESERVED_AT_ONCE)
                .sorted(Comparator.reverseOrder())
                .limit(tries.execution().concurrency())
                .reduce(0L, Long::sum);
    }

    /** The first place from {@code from} on whose value is at least this, in time logarithmic in the distance. */
    private static int gallop(int[] sorted, int from, int end, int value) {
        int low = from;
        int stride = 1;
        while (stride < end - low && sorted[low + stride] < value) {
            low += stride;
            stride *= 2;
        }
        int found = Arrays.binarySearch(sorted, low, low + Math.min(stride, end - low), value);
        return found >= 0 ? found : -found - 1;
    }

    private final class BlockBuilder {
        private final int firstTarget;
        private final int endTarget;
        private final int firstArc;
        private final int[] failures;
        private final ByteArrayList followerFolds = new ByteArrayList();
        private final IntArrayList firstTry = IntArrayList.of(0);
        private final IntArrayList triedArcs = new IntArrayList();
        private final FloatArrayList steps = new FloatArrayList();
        private final GradualReservation memory = new GradualReservation(execution.memory());
        private final Runnable checkCancelled = execution::checkCancelled;
        private int comparisons;

        BlockBuilder(int firstTarget, int endTarget) {
            this.firstTarget = firstTarget;
            this.endTarget = endTarget;
            firstArc = network.firstInArc(firstTarget);
            failures = new int[Math.multiplyExact(network.firstInArc(endTarget) - firstArc, ItemFolds.COUNT)];
        }

        TryBlock build() {
            int endArc = network.firstInArc(endTarget);
            for (int arc = firstArc; arc < endArc; arc++) {
                for (int fold = 0; fold < ItemFolds.COUNT; fold++) {
                    failures[placeOf(arc, fold)] = closed.endingFrom(arcs.birth(arc), network.source(arc), fold);
                }
            }
            for (int i = firstOfNode[firstTarget]; i < firstOfNode[endTarget]; i++) {
                explain(adoptionsByNode[i]);
            }
            TryBlock block = new TryBlock(
                    firstArc,
                    endArc,
                    failures,
                    followerFolds.toByteArray(),
                    firstTry.toIntArray(),
                    triedArcs.toIntArray(),
                    steps.toFloatArray());
            memory.release((GROWTH - 1) * block.listedBytes());
            return block;
        }

        private void explain(int adoption) {
            int[] sources = network.incoming().neighbour();
            int[] adopters = log.nodes();
            int item = itemOf[adoption];
            int arc = network.firstInArc(adopters[adoption]);
            int endArc = network.firstInArc(adopters[adoption] + 1);
            int other = log.firstOf(item);
            int endOther = log.firstOf(item + 1);
            boolean followsClosedTry = false;
            while (arc < endArc && other < endOther) {
                PeriodicCheck.at(comparisons++, checkCancelled);
                if (sources[arc] < adopters[other]) {
                    arc = gallop(sources, arc, endArc, adopters[other]);
                } else if (sources[arc] > adopters[other]) {
                    other = gallop(adopters, other, endOther, sources[arc]);
                } else {
                    followsClosedTry |= couldCause(other, arc, adoption) && !log.isOpen(other);
                    arc++;
                    other++;
                }
            }
            if (triedArcs.size() > firstTry.topInt()) {
                memory.grow(GROWTH * TryBlock.bytesToList(1, triedArcs.size() - firstTry.topInt()));
                // The failures of open tries are not known yet, so their successes would make every arc look too good.
                followerFolds.add((byte) (followsClosedTry ? folds.foldOf(item) : ItemFolds.NO_FOLD));
                firstTry.add(triedArcs.size());
                roles[adoption] = followsClosedTry ? Tries.FOLLOWER : Tries.UNSETTLED;
            } else {
                roles[adoption] = log.isOpen(adoption) ? Tries.UNSETTLED : Tries.INITIATOR;
            }
        }

        /** Notes what two adoptions of one item, at the two ends of an arc, mean for the arc. */
        private boolean couldCause(int ofSource, int arc, int ofTarget) {
            double end = log.endOfTries(ofSource);
            if (log.time(ofTarget) <= end && !log.isOpen(ofSource) && arcs.birth(arc) <= end) {
                failures[placeOf(arc, folds.foldOf(itemOf[ofTarget]))]--;
            }
            if (follows(ofTarget, arc, ofSource)) {
                triedArcs.add(arc);
                steps.add(log.clock().stepsOf(log.time(ofTarget) - log.time(ofSource)));
                return true;
            }
            if (!followsBackwards && follows(ofSource, arc, ofTarget)) {
                followsBackwards = true;
            }
            return false;
        }

        private boolean follows(int adoption, int arc, int leader) {
            double time = log.time(adoption);
            return log.time(leader) < time && time <= log.endOfTries(leader) && arcs.birth(arc) <= time;
        }

        private int placeOf(int arc, int fold) {
            return (arc - firstArc) * ItemFolds.COUNT + fold;
        }
    }
}
