/**
 * What the solvers need of a diffusion model, and the parts that all models share. Start at {@link PreparedModel}.
 *
 * <p>A model is sampled in two directions. Forwards, a {@link Cascade} finds whom some seeds reach in one world, and a
 * {@link Simulator} sums that over the 64 worlds of a word. Backwards, an {@link RrSetSampler} draws an RR set (reverse
 * reachable set): the nodes that would each, as a lone seed, reach a given root in one world. {@link RrSetDistribution}
 * picks the roots, and turns a share of RR sets into a spread.
 *
 * <p>To add a diffusion model, make a package beside {@code plain}, which is the smallest example, and write:
 *
 * <ol>
 *   <li>A {@link Cascade} whose world depends on its key alone, and not on the order of the seeds.
 *       {@link WorldByWorldSimulator} makes a simulator of it. A timed model implements {@link TraceableCascade}.
 *   <li>A {@link OneByOneSampler}, and each node's chance of being alone in its RR set for want of a live in-arc. Seeds
 *       must meet a root's RR set with just the probability with which their cascade reaches that root. This needs a
 *       model in which seeds together reach the union of what each reaches alone.
 *   <li>A {@link Reachable.Finder} for the nodes that seeds could reach at all. Error bars use it to allow for rare
 *       cascades. Returning {@link Reachable#unknownAmong} is always safe, but makes them wider.
 *   <li>A {@link PreparedModel} that hands out these three, and builds its tables through {@code Execution.prepared}. A
 *       timed model overrides {@link PreparedModel#rrSetsOfActiveNodes} if a node that is reached later can pass on
 *       more than it would as a seed. One whose RR sets are not exact overrides {@link PreparedModel#hasExactRrSets}.
 * </ol>
 *
 * <p>The packages {@code sampling}, {@code solver.choosing} and {@code solver.measuring} then work with it unchanged.
 * Test both directions against exact enumeration, as {@code EstimatorsTest} does.
 *
 * <p><em>Work</em> is counted and never timed, so that results repeat. Its unit is what one node of an RR set takes.
 */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.model;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
