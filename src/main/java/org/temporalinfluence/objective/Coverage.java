package org.temporalinfluence.objective;

/**
 * The spread of a growing seed set, estimated from what it covers in fixed samples: RR sets, or the nodes of simulated
 * worlds. Gains and the value are expected spread, never numbers of samples, so coverages on different samples can be
 * compared and added.
 */
public interface Coverage extends SubmodularFunction {
    /** The estimated spread of the seeds so far. */
    double value();

    /** The sum of what nodes add to a function from here on. Adding one asks for its gain again. */
    static Coverage of(SubmodularFunction function) {
        return new Coverage() {
            private double added;

            @Override
            public double value() {
                return added;
            }

            @Override
            public double gain(int node) {
                return function.gain(node);
            }

            @Override
            public void add(int node) {
                added += function.gain(node);
                function.add(node);
            }
        };
    }
}
