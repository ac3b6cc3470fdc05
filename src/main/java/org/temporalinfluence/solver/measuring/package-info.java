/**
 * Measures fixed seeds, for the figures that a call reports.
 *
 * <p>Start at {@link MarginalSpreads}, which gives the spread and each seed's score by forward simulation.
 * {@link SpreadEstimate} works out the standard error, with {@link Leverage} for the rare cascades that no simulation
 * has shown, and {@link StoppingRule} says when there are enough worlds. Under plain cascades, {@link PlainSpreads}
 * turns to {@link BackwardSpreads} where RR sets are cheaper. The timed models need the simulations for their curves,
 * and a {@link BackwardCheck} can end those early. {@link ReachChances} and {@link LoneSpreads} give the figures for
 * each node, in as many worlds as {@link NodeFigures} says.
 *
 * <p>The worlds here take no part in choosing seeds. The true spread lies within four standard errors of the reported
 * one in all but 1 of 1,000 calls.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.measuring;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
