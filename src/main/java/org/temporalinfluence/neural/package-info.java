/**
 * Two small neural networks and their trainer, in plain Java. They know nothing of influence or forecasts.
 *
 * <p>Start at {@link Net}. A {@link Perceptron} reads a row of features and a {@link GraphNet} a small graph. Both are
 * made of {@link Dense} layers, and a {@link Trainer} fits either to weighted {@link Example}s. Here a layer is always
 * a network's, and a slope is a partial derivative of the loss.
 *
 * <p>Results repeat exactly for one random key, because training runs on one thread. Forward passes may run on any
 * number of threads, each with a {@link Net.Pass} of its own, while nothing is being trained.
 */
@Internal
@NullMarked
package org.temporalinfluence.neural;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
