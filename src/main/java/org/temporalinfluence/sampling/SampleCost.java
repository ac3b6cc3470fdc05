package org.temporalinfluence.sampling;

import org.temporalinfluence.diffusion.Worlds;

/**
 * What sampling one network takes.
 *
 * @param entriesPerBlock the mean number of nodes that are in any sample of a full block
 * @param nodesPerSample the mean size of one sample
 */
public record SampleCost(int availableRoots, double entriesPerBlock, double nodesPerSample) {
    /** The entries to expect, erring on the high side for a block that is not full. */
    public double entries(SampleSize size) {
        int fullBlocks = size.worlds() / Worlds.PER_WORD;
        double inLastBlock = Math.min(entriesPerBlock, size.worlds() % Worlds.PER_WORD * nodesPerSample);
        return size.roots() * (fullBlocks * entriesPerBlock + inLastBlock);
    }
}
