package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;

/**
 * The size of one network's RR sets, from which a planner foresees the memory and work of sampling it.
 *
 * @param availableRoots the nodes with in-arcs and some worth, but at least 1
 * @param meanValue that of those nodes
 * @param areRootsEqual whether they are all worth the same
 * @param entriesPerBlock the mean number of nodes that are in any RR set of a full block from one root
 * @param nodesPerSet the mean size of one RR set
 */
public record SampleCost(
        int availableRoots, double meanValue, boolean areRootsEqual, double entriesPerBlock, double nodesPerSet) {
    /** The entries to expect, erring on the high side for a block that is not full. */
    public double entries(SampleSize size) {
        if (!areRootsEqual) {
            // Any root's last word may be short.
            double words = (double) size.samples() / LiveEdgeWorlds.PER_WORD + size.roots();
            return Math.min(size.samples() * nodesPerSet, words * entriesPerBlock);
        }
        int fullBlocks = size.worlds() / LiveEdgeWorlds.PER_WORD;
        double inLastBlock = Math.min(entriesPerBlock, size.worlds() % LiveEdgeWorlds.PER_WORD * nodesPerSet);
        return size.roots() * (fullBlocks * entriesPerBlock + inLastBlock);
    }
}
