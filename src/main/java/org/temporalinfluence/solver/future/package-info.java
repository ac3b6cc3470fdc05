/**
 * Seeds for the snapshot that is still to come (Zhang et al.): forecast its links, and solve {@code spread} on them.
 *
 * <p>Start at {@link ForecastModel}, the prepared model, which {@link ForecastWeigher} makes from what the package
 * {@code forecast} predicts. {@link FutureStages} runs {@code spread}'s algorithms on it, and {@link ForecastMemory}
 * itemizes the memory. {@link Backtest} does all that for past snapshots, each from a copy of its own past, so that
 * nothing later can leak in.
 */
@NullMarked
package org.temporalinfluence.solver.future;

import org.jspecify.annotations.NullMarked;
