/**
 * {@code EXACT}: proves that no seeds beat those of the local search, or finds the ones that do.
 *
 * <p>Start at {@link Playoff}. It asks {@link ExactSearch}, a branch and bound that is cut by {@link BranchBounds}, for
 * every <em>rival</em>: a seed set that could be better if the RR sets were unlucky for it. It then settles the leading
 * rivals by simulation.
 *
 * <p>Every allowed seed set is covered by one of the playoff's bounds, even if a time limit runs out. The largest of
 * them is the reported {@code upperBound}, which holds with confidence 1 − delta.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.exact;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
