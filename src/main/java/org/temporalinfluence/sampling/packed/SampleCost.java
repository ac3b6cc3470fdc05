package org.temporalinfluence.sampling.packed;

import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;

/**
 * What sampling one network takes.
 *
 * @param entriesPerBlock the mean number of nodes that are in any sample of a full block
 * @param nodesPerSample the mean size of one sample
 */
public record SampleCost(int availableRoots, double entriesPerBlock, double nodesPerSample) {
    /** The entries to expect, erring on the high side for a block that is not full. */
    public double entries(SampleSize size) {
        int fullBlocks = size.worlds() / LiveEdgeWorlds.PER_WORD;
        double inLastBlock = Math.min(entriesPerBlock, size.worlds() % LiveEdgeWorlds.PER_WORD * nodesPerSample);
        return size.roots() * (fullBlocks * entriesPerBlock + inLastBlock);
    }
}
