/**
 * Learns each arc's probability and delay from a log of who adopted what, and when. Start at {@link Learner}.
 *
 * <ol>
 *   <li>The packages {@code tries} and {@code fitting} find the evidence and fit rates to it.
 *   <li>{@link Tuning} sets items aside. {@link Replay} simulates them, so that {@link FollowerScale} can choose the overall
 *       scale, and {@link Scorecard} can check the outcome on others.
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
