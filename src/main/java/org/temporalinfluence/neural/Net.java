package org.temporalinfluence.neural;

import java.util.List;

/** A network that maps an input to a few numbers. */
public interface Net<I> {
    List<Dense> layers();

    /** Lets the network see the inputs once before any training, to standardize them. */
    default void adaptTo(List<I> inputs) {}

    /** A workspace for one thread. */
    Pass<I> newPass();

    /** Holds the activations of one input. */
    interface Pass<I> {
        /** The outputs, in an array that is the pass's own. */
        double[] forward(I input);

        /** Gathers the gradient for the last input, given the loss's slope at each output. Not for several threads. */
        void backward(double[] slopes);
    }
}
