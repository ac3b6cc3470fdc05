package org.temporalinfluence.solver.measuring;

/**
 * Follows the cascades of fixed seeds, to count how often each node turns active and through whom. Where several arcs
 * fire in the step that activates a node, each gets the credit. Not thread-safe.
 */
interface Tracer {
    /** Traces the 64 worlds that {@code key} names. */
    void traceWord(long key);

    /** Adds what it has counted, times the scale, under the graph's numbers for the nodes. */
    void addTo(ReachTally tally, double scale);
}
