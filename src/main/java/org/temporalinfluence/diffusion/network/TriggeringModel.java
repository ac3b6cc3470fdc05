package org.temporalinfluence.diffusion.network;

import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.temporalinfluence.execution.Execution;

/**
 * IC or LT in live-edge form (the triggering model of Kempe, Kleinberg and Tardos, 2003). Each node draws a set of live
 * in-arcs, independently of all other nodes, and the seeds activate exactly the nodes to which a live path leads. That
 * gives the active nodes the same distribution as the process of tries or thresholds, and lets a search draw only the
 * arcs that it meets, forwards or backwards.
 *
 * <p>{@link IndependentCascade} and {@link LinearThreshold} differ only in how a node draws its set.
 *
 * <p>The solvers assume this much of any such model:
 * <ul>
 *   <li>A node's next live in-arc can be drawn knowing only the last one that was found, as {@link LiveInArcs} does it.
 *   <li>An arc's number is its chance of being live, so an arc of 1 is live in every world.
 *   <li>Multiplying that number by a factor is the same as keeping the live arc with that chance. Delays and forecasts
 *       rely on this.
 *   <li>Once some in-arcs are known to have failed, the rest follow the same model with other numbers. Campaigns rely
 *       on this.
 * </ul>
 */
public interface TriggeringModel {
    /**
     * The worlds in which the arc is live, among the 64 that {@code key} names. It takes constant time, and depends
     * only on the arc and the key, so searches may ask in any order and more than once.
     */
    long liveWorlds(int arc, long key);

    /** Draws a node's live out-arcs in one world of the network. It may ask for a prepared table. */
    LiveOutArcs liveOutArcs(Network network, Execution execution);

    /** Builds what it takes to draw a node's live in-arcs in one world. It tells {@code reserve} the bytes first. */
    LiveInArcs liveInArcs(Adjacency incoming, LongConsumer reserve, Runnable checkCancelled);

    /** The probability that at least one of the arcs, all into one node, is live. */
    double anyLive(int firstArc, int endArc);

    /**
     * Writes into {@code probabilities} the chance of each arc into one node to be live, given that the {@code spent}
     * arcs are not: their sources are active and have failed to activate the node.
     */
    void discount(IntPredicate spent, int firstArc, int endArc, double[] probabilities);
}
