/**
 * cpSI-R: influence that travels from snapshot to snapshot, lapses and revives. The model is after Zahoor, Gillani and
 * Bashir (arXiv 2412.20936), and docs/cpsir.md defines it. {@link Waking} is the setting, and the only type here that
 * belongs to the Java API.
 *
 * <p>Start at {@link WakeModel}. These words are used throughout:
 *
 * <ul>
 *   <li>An <em>arc</em> is all contacts of an ordered pair in one snapshot. {@link ContactChances} gives it one chance.
 *   <li>A <em>send</em> is an arc in its source's list, and a <em>receipt</em> is an arc in its target's list. Both are
 *       known by their slots in {@link TimedLists}.
 *   <li>A <em>success</em> is an arc that is live in the world at hand, which {@link WakeWorld} draws.
 *   <li>A <em>wake</em> is one occasion on which a node is woken, as a seed or by a success. The node can then send in
 *       the snapshots of the <em>window</em> that follows, unless it falls dormant first.
 * </ul>
 *
 * <p>Under the rule {@code REFRESH}, seeds together reach the union of what each reaches alone. So there are exact RR
 * sets, from {@link WakeRrSetSampler} or {@link EarliestFirstRrSetSampler}, beside {@link RefreshCascade},
 * {@link RefreshSweep} and {@link LoneSeedTracer}. Under {@code ORIGINAL} that is not so, and there are only
 * {@link OriginalCascade} and {@link OriginalVariants}. {@link WakeSimulators} picks the quickest way to measure seeds
 * under either rule.
 *
 * <p>A node sends only after the snapshot in which it was woken, so the order of arcs within a snapshot plays no part.
 */
@NullMarked
package org.temporalinfluence.diffusion.wake;

import org.jspecify.annotations.NullMarked;
