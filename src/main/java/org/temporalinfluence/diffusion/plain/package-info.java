/**
 * IC and LT without delays (Kempe, Kleinberg and Tardos, 2003). Start at {@link PlainModel}, whose RR sets come from
 * {@link PlainRrSetSampler}.
 *
 * <p>There are four ways to simulate forwards, each for its own question:
 *
 * <ul>
 *   <li>{@link PlainCascade} follows one world at a time and skips the dead arcs, which suits large sparse networks.
 *   <li>{@link BitParallelSimulator} follows 64 worlds at once, which suits small or dense ones.
 *       {@link PlainSimulators} picks between these two.
 *   <li>{@link LeaveOneOutSimulator} also tells what would be lost without each seed.
 *   <li>{@link Sketch} keeps its worlds while greedy tries one candidate after another.
 * </ul>
 *
 * <p>The last three see the same worlds for the same word's key. None of the four is thread-safe.
 */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.plain;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
