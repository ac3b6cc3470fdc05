/**
 * Turns time values of every kind into snapshots. Start at {@link ContactTimes}.
 *
 * <ol>
 *   <li>{@link MomentParser} reads one value as a {@link Moment}: an instant, or a number of unknown meaning.
 *   <li>Once all values have been seen, {@link AxisFinder} decides what the numbers mean. The {@link Axis} then maps
 *       each moment to a tick, a long that sorts as the times do.
 *   <li>A {@link Slicing} cuts the ticks into snapshots, and the {@link Clock} shows their boundaries to Cypher.
 * </ol>
 *
 * <p>The window is the period from the key {@code from} up to, but not including, {@code to}. {@link WindowRanges}
 * expresses it for an index. A value that could be read in two ways is refused or warned of.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.projection.time;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
