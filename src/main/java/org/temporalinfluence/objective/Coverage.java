package org.temporalinfluence.objective;

/**
 * The spread of a growing seed set, estimated from what it covers in fixed samples: RR sets, or the nodes of simulated
 * worlds. Gains and the value are expected spread, never numbers of samples, so coverages on different samples can be
 * compared and added.
 */
public interface Coverage extends SubmodularFunction {
    /** The estimated spread of the seeds so far. */
    double value();
}
