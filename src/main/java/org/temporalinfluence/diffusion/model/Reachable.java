package org.temporalinfluence.diffusion.model;

import java.util.function.IntPredicate;

/**
 * The nodes that some seeds could reach if every chance went their way.
 *
 * @param width no two of their cascades differ by more nodes than this
 * @param holds whether a node is one of them
 * @param isComplete false if the search gave up, and so counts every node
 */
public record Reachable(int width, IntPredicate holds, boolean isComplete) {
    /** One model's search from fixed seeds. */
    public interface Finder {
        /** Gives up once chance has added more than so many nodes. */
        Reachable upTo(int mostNodes);
    }

    /** The answer of a search that gave up: any node may be reached. */
    public static Reachable unknownAmong(int nodeCount) {
        return new Reachable(nodeCount, node -> true, false);
    }
}
