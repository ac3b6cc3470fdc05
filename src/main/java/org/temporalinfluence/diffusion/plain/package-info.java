/**
 * IC and LT without delays (Kempe, Kleinberg and Tardos, 2003). Start at {@link PlainModel}, whose RR sets come from
 * {@link TableRrSetSampler} and its {@link BatchedRrSets}, or in a campaign from {@link ResidualRrSetSampler}.
 *
 * <p>There are four ways to simulate forwards, each for its own question:
 *
 * <ul>
 *   <li>{@link TableCascade} follows one world at a time and skips the dead arcs, which suits sparse cascades. LT has
 *       no such skips, and {@link PlainCascade} takes its place.
 *   <li>{@link BitParallelSimulator} follows 64 worlds at once, which suits dense ones and small networks.
 *       {@link PlainSimulators} picks between these two.
 *   <li>{@link LeaveOneOutSimulator} also tells what would be lost without each seed.
 *   <li>{@link Sketch} keeps its worlds while greedy tries one candidate after another.
 * </ul>
 *
 * <p>None of them is thread-safe.
 */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.plain;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
