package org.temporalinfluence.diffusion.model;

/** Simulates the 64 worlds of a word together, and tells who was reached through whom. Not thread-safe. */
public interface WordTracer {
    /** Traces the worlds that {@code key} names, and returns the work of that, where a node of an RR set takes 1. */
    double trace(int[] seeds, long key, Tally tally);

    /** Takes counts of worlds, which add up. */
    interface Tally {
        void activate(int node, int worlds);

        /** The source was among the first to reach the target. */
        void credit(int source, int target, int worlds);
    }
}
