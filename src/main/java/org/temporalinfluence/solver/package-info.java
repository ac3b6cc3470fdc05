/**
 * What a caller passes to any solver and gets back, and the skeleton that they all share.
 *
 * <p>Start at {@link Solver}, whose three steps are prepare, choose and measure. {@code solver.choosing} and
 * {@code solver.measuring} hold the parts of the last two that do not depend on the model, and each of the six solvers
 * has a package of its own. {@code solver.spread} is the smallest.
 *
 * <p>A solver is immutable and can serve many calls at once. Its figures come from worlds that took no part in choosing
 * the seeds.
 */
@NullMarked
package org.temporalinfluence.solver;

import org.jspecify.annotations.NullMarked;
