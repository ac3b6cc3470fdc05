package org.temporalinfluence.diffusion.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.temporalinfluence.execution.PeriodicCheck;

/**
 * The seeds and all nodes that they lead to along the arcs that a test accepts. It can be extended again with a more
 * lenient test. It visits only its members and their out-arcs, however large the network is.
 */
public final class TransitiveClosure {
    private final Network network;
    private final Runnable checkCancelled;
    private final BitSet isMember = new BitSet();
    private final IntArrayList members = new IntArrayList();

    /** Says whether to go along an arc, whose target may be a member already. */
    public interface Crossing {
        boolean test(int arc, int target);
    }

    public TransitiveClosure(Network network, int[] seeds, Runnable checkCancelled) {
        this.network = network;
        this.checkCancelled = checkCancelled;
        Arrays.stream(seeds).forEach(this::add);
    }

    /** Tries each member's arcs once, and returns false if {@code givesUp} ended that early. */
    public boolean extend(Crossing crossing, BooleanSupplier givesUp) {
        for (int head = 0; head < members.size(); head++) {
            int node = members.getInt(head);
            for (int slot = network.firstOutSlot(node); slot < network.firstOutSlot(node + 1); slot++) {
                PeriodicCheck.at(slot, checkCancelled);
                if (givesUp.getAsBoolean()) {
                    return false;
                }
                if (crossing.test(network.arcOfSlot(slot), network.targetOfSlot(slot))) {
                    add(network.targetOfSlot(slot));
                }
            }
        }
        return true;
    }

    public int size() {
        return members.size();
    }

    /** The first so many members, in the order in which they were found. */
    public int[] first(int count) {
        return Arrays.copyOf(members.elements(), count);
    }

    public boolean holds(int node) {
        return isMember.get(node);
    }

    private void add(int node) {
        if (!isMember.get(node)) {
            isMember.set(node);
            members.add(node);
        }
    }
}
