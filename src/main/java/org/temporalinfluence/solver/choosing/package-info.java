/**
 * The ways to choose seeds that serve every model with a submodular spread.
 *
 * <p>Start at {@link OpimC}, which is the algorithm {@code RIS}. Each {@link OpimRound} runs greedy on a collection of
 * RR sets, and {@link Certificate} computes the bound that is reported as {@code approximation}. {@link SentinelRule}
 * deals with giant cascades. A {@link Race} on
 * {@link LoneCascades} can finish the choice by forward simulation. {@link Celf} is the classic algorithm, for
 * comparison.
 *
 * <p>Under a budget or for a target, a {@link Referee} has the last word on what those searches propose.
 *
 * <p>Seeds are always certified on RR sets that took no part in choosing them, and all the bounds of one choice
 * together fail with a probability of at most delta. A constant here that is marked as tuning changes time and quality,
 * and never whether a bound is true.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.choosing;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
