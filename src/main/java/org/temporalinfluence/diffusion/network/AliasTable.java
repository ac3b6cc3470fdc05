package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Picks one of a node's slots by weight, from one random number (Walker, 1977; built as by Vose, 1991). The number
 * picks a slot uniformly, and then either that slot or its <em>alias</em>. While each node's weights are
 * equal there is no table.
 */
final class AliasTable {
    static final int BYTES_PER_SLOT = Long.BYTES;

    private static final long LOWER_HALF = 0xffff_ffffL;

    private final int slotCount;
    private final IntArrayList light = new IntArrayList();
    private final IntArrayList heavy = new IntArrayList();

    /** For each slot, the alias's share of it in units of 2^−32, and in the lower half the alias. */
    private long[] aliasOfSlot = {};

    AliasTable(int slotCount) {
        this.slotCount = slotCount;
    }

    /** Enters the weights of so many slots from the first on, and uses their array up. */
    void enter(int firstSlot, double[] weights, int count) {
        double sum = 0;
        boolean areEqual = true;
        for (int i = 0; i < count; i++) {
            sum += weights[i];
            areEqual &= weights[i] == weights[0];
        }
        if (areEqual) {
            return;
        }
        aliasOfSlot = aliasOfSlot.length > 0 ? aliasOfSlot : new long[slotCount];
        light.clear();
        heavy.clear();
        for (int i = 0; i < count; i++) {
            weights[i] = weights[i] / sum * count;
            (weights[i] < 1 ? light : heavy).add(i);
        }
        while (!light.isEmpty() && !heavy.isEmpty()) {
            int own = light.popInt();
            int alias = heavy.topInt();
            double lent = 1 - weights[own];
            long share = Math.min(LOWER_HALF, Math.round(lent * (LOWER_HALF + 1)));
            aliasOfSlot[firstSlot + own] = share << Integer.SIZE | (firstSlot + alias);
            weights[alias] -= lent;
            if (weights[alias] < 1) {
                light.add(heavy.popInt());
            }
        }
    }

    /**
     * The slot that a position picks. A position is a slot, and in its lower half a fraction of the way through
     * that slot.
     */
    int slotAt(long position) {
        int own = (int) (position >>> Integer.SIZE);
        if (aliasOfSlot.length == 0) {
            return own;
        }
        long alias = aliasOfSlot[own];
        int takesAlias = (int) (((position & LOWER_HALF) - (alias >>> Integer.SIZE)) >> (Long.SIZE - 1));
        return own ^ ((own ^ (int) alias) & takesAlias);
    }
}
