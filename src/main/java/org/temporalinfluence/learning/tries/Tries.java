package org.temporalinfluence.learning.tries;

import java.util.List;
import org.temporalinfluence.execution.Execution;

/**
 * What a log shows about the arcs: who tried whom, and what followed.
 *
 * @param ranges the targets of each of the {@code blocks}
 * @param roles for each adoption, one of the three below
 * @param followsBackwards whether some adoption would be a follower's if the arcs were turned
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Tries(
        TriedArcs arcs,
        AdoptionLog log,
        ItemFolds folds,
        NodeRanges ranges,
        List<TryBlock> blocks,
        byte[] roles,
        boolean followsBackwards,
        Execution execution) {
    public static final byte INITIATOR = 0;
    public static final byte FOLLOWER = 1;

    /**
     * An initiator whose tries are still open at the end of the log, or a follower of such tries alone. A forecast can be
     * held against neither, as more followers may yet come.
     */
    static final byte UNSETTLED = 2;

    /** Unsettled ones too. */
    public int followerCount() {
        return blocks.stream().mapToInt(TryBlock::followerCount).sum();
    }

    public int settledFollowersOf(int item) {
        int followers = 0;
        for (int adoption = log.firstOf(item); adoption < log.firstOf(item + 1); adoption++) {
            followers += roles[adoption] == FOLLOWER ? 1 : 0;
        }
        return followers;
    }

    public int settledFollowersIn(int ofFolds) {
        int followers = 0;
        for (int item = 0; item < log.itemCount(); item++) {
            followers += ItemFolds.has(ofFolds, folds.foldOf(item)) ? settledFollowersOf(item) : 0;
        }
        return followers;
    }

    /** For each node, the items of these folds that it adopted with no neighbour before it. */
    public int[] initiationsIn(int ofFolds) {
        int[] counts = new int[arcs.network.nodeCount()];
        for (int item = 0; item < log.itemCount(); item++) {
            int end = ItemFolds.has(ofFolds, folds.foldOf(item)) ? log.firstOf(item + 1) : 0;
            for (int adoption = log.firstOf(item); adoption < end; adoption++) {
                counts[log.nodes()[adoption]] += roles[adoption] == INITIATOR ? 1 : 0;
            }
        }
        return counts;
    }

    public int[] countByArc() {
        int[] counts = new int[arcs.network.arcCount()];
        ranges.forEach((range, first, end) -> {
            TryBlock block = blocks.get(range);
            for (int arc = block.firstArc(); arc < block.endArc(); arc++) {
                counts[arc] = block.failuresOf(arc, ItemFolds.ALL);
            }
            for (int arc : block.arcs()) {
                counts[arc]++;
            }
        });
        return counts;
    }
}
