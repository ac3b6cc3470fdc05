/**
 * Classic influence maximization: the seeds that reach the most nodes, with time set aside.
 *
 * <p>Start at {@link SpreadStages}, which picks the algorithm. The default is the shared {@code OpimC}, and the other
 * classes here are algorithms from the literature, kept for comparison. Whichever chose the seeds, they are measured in
 * the same way.
 */
@NullMarked
package org.temporalinfluence.solver.spread;

import org.jspecify.annotations.NullMarked;
