/**
 * Learns each arc's probability and delay from a log of who adopted what, and when. Start at {@link Learner}.
 *
 * <ol>
 *   <li>{@link TryFinder} lays the {@link AdoptionLog} over the arcs. A node <em>tries</em> its out-neighbours on each
 *       item that it adopts. An adoption that some earlier try could explain is a <em>follower</em>'s, and any other an
 *       <em>initiator</em>'s.
 *   <li>{@link CascadeFit} is expectation-maximization: {@link Credit} shares each follower among its tries, and
 *       {@link ShrunkRates} turns the shares into rates that lean on a {@link FactorPrior}.
 *   <li>{@link ItemFolds} sets items aside, on which the {@link Shrinkage} and the {@link FollowerScale} are chosen, and
 *       others on which {@link Scorecard} checks the outcome.
 *   <li>{@link LearnedProperties} puts the {@link LearnedArcs} on the graph's contacts, so that solvers read them as they
 *       read a user's own property.
 * </ol>
 *
 * <p>Arcs are those of the union of the snapshots. Nothing depends on a call's random seed or on its threads.
 */
@Internal
@NullMarked
package org.temporalinfluence.learning;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
