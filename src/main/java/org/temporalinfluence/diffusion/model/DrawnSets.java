package org.temporalinfluence.diffusion.model;

/**
 * Some RR sets, fresh from a sampler.
 *
 * @param covered how many of them met a sentinel
 * @param entries the sampler's own buffer. It starts with the nodes of the other sets, set after set and root first.
 *     The bits of each set's last node are inverted.
 * @param largest the nodes in the largest of those sets
 * @param steps what drawing took, in a whole unit so that sums do not depend on their order. A node that a
 *     {@link OneByOneSampler} finds is normally one unit of <em>work</em>, which is
 *     {@link LiveArcSearch#STEPS_PER_WORK} steps.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DrawnSets(int count, int covered, int[] entries, int entryCount, int largest, long steps) {
    private static final int SIGN_BIT = Integer.SIZE - 1;

    public static int nodeOf(int entry) {
        return entry ^ (entry >> SIGN_BIT);
    }

    /** 1 for the last entry of a set, and otherwise 0. */
    public static int setsEndedBy(int entry) {
        return entry >>> SIGN_BIT;
    }

    /** Adds 1 to a node's count for each set that holds it other than as its root. */
    public void countMembers(long[] held) {
        int isRoot = 1;
        for (int i = 0; i < entryCount; i++) {
            held[nodeOf(entries[i])] += 1 - isRoot;
            isRoot = setsEndedBy(entries[i]);
        }
    }
}
