/**
 * IC and LT where influence waits for a meeting or a login, and counts only up to a deadline (Chen, Lu and Zhang,
 * 2012). {@link Delay} is the setting, and the only type here that belongs to the Java API.
 *
 * <p>Start at {@link DelayedModel}. A world is a live-edge world with a random wait on each arc ({@link Meetings}) or
 * random login steps for each node ({@link Logins}). {@link Timing} hides which of the two it is.
 * {@link DelayedCascade} is a shortest-path search forwards from the seeds, and {@link DelayedRrSetSampler} one
 * backwards from the root.
 *
 * <p>Steps count from 0, crossing an arc takes at least one, and to arrive sooner is never worse. Waits are drawn
 * whole, not step by step, so a long deadline costs only what the cascade does.
 */
@NullMarked
package org.temporalinfluence.diffusion.delay;

import org.jspecify.annotations.NullMarked;
