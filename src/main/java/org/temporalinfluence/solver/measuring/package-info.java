/**
 * Forward simulation of fixed seeds, for the figures that a call reports.
 *
 * <p>Start at {@link MarginalSpreads}, which gives the spread and each seed's score. {@link SpreadEstimate} works out
 * the standard error, with {@link Leverage} for the rare cascades that no simulation has shown, and
 * {@link StoppingRule} says when there are enough worlds. {@link NodeFigures} gives the figures for each node.
 *
 * <p>The worlds here take no part in choosing seeds. The true spread lies within four standard errors of the reported
 * one in all but 1 of 1,000 calls.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.measuring;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
