package org.temporalinfluence.neural;

import java.util.List;

/** A network that maps an input to a few numbers. */
public interface Net<I> {
    List<Dense> layers();

    /** Called once, before any training. */
    default void adaptTo(List<I> inputs) {}

    /** One for each thread. */
    Pass<I> newPass();

    /** Holds the activations of one input. */
    interface Pass<I> {
        /** The outputs, in an array that is the pass's own. */
        double[] forward(I input);

        /** Gathers the gradient for the last input, given the loss's slope at each output. Not for several threads. */
        void backward(double[] slopes);
    }

    static double sigmoid(double logit) {
        return 1 / (1 + StrictMath.exp(-logit));
    }
}
