package org.temporalinfluence.diffusion.network;

import java.util.function.IntPredicate;

/** A diffusion model as a draw of live in-arcs for each node: whatever a live path joins to a seed turns active. */
public interface TriggeringModel {
    /** The worlds in which the arc is live, among the 64 that {@code key} names. The same question gets the same answer. */
    long liveWorlds(int arc, long key);

    /** The same model, for one world at a time and forwards. */
    LiveOutArcs inOneWorld(Adjacency outgoing);

    /** The same model, for one world at a time. */
    LiveInArcs inOneWorld(int[] firstInArc);

    /** The probability that at least one of the arcs, all into one node, is live. */
    double anyLive(int firstArc, int endArc);

    /** The same draws, given that the nodes behind the {@code spent} arcs have had their turn and failed. */
    LiveInArcs without(IntPredicate spent, LiveInArcs all);

    /** The probabilities of the arcs into one node, given the same. */
    void discount(IntPredicate spent, int firstArc, int endArc, double[] probabilities);
}
