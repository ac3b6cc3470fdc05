package org.temporalinfluence.diffusion.network;

import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.temporalinfluence.execution.Execution;

/** A diffusion model as a draw of live in-arcs for each node: whatever a live path joins to a seed turns active. */
public interface TriggeringModel {
    /**
     * The worlds in which the arc is live, among the 64 that {@code key} names. The same question gets the same answer.
     */
    long liveWorlds(int arc, long key);

    /** Builds and reserves what it takes to draw a node's live out-arcs in one world. */
    LiveOutArcs liveOutArcs(Adjacency outgoing, Execution execution);

    /** Builds what it takes to draw a node's live in-arcs in one world. It tells {@code reserve} the bytes first. */
    LiveInArcs liveInArcs(Adjacency incoming, LongConsumer reserve, Runnable checkCancelled);

    /** The probability that at least one of the arcs, all into one node, is live. */
    double anyLive(int firstArc, int endArc);

    /** The same draws, given that the nodes behind the {@code spent} arcs have had their turn and failed. */
    LiveInArcs without(IntPredicate spent, LiveInArcs all);

    /** The probabilities of the arcs into one node, given the same. */
    void discount(IntPredicate spent, int firstArc, int endArc, double[] probabilities);
}
