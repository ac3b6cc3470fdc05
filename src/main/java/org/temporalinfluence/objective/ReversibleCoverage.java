package org.temporalinfluence.objective;

/** A coverage that seeds can also leave. */
public interface ReversibleCoverage extends Coverage {
    /** What the spread would lose without this seed. */
    double loss(int seed);

    void remove(int seed);

    /** What all changes so far have taken, where a node of an RR set takes 1 to draw. */
    double work();
}
