/**
 * The seeds that reach the most nodes by a deadline, where influence waits for meetings or logins (Chen, Lu and Zhang,
 * 2012).
 *
 * <p>Start at {@link TimeCriticalStages}. The default is the shared {@code OpimC} on the RR sets of
 * {@code DelayedModel}. The paper's local algorithms take each node to be influenced only through a small
 * <em>region</em> around it: {@link RegionFinder} finds the regions, {@link RegionGains} works one out exactly, and
 * {@link RegionGreedy} picks. Their seeds too are measured on the whole network, with its delays.
 */
@NullMarked
package org.temporalinfluence.solver.timecritical;

import org.jspecify.annotations.NullMarked;
