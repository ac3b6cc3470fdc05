/**
 * Measures given seeds by forward simulation, in worlds that are independent of the RR sets that chose them.
 *
 * <p>Start at {@link SimulatedScore}, the source of every reported spread and score. It runs a {@link SnapshotMeter} in
 * each layer, and the exact search uses the same meter to judge between rivals.
 *
 * <p>A <em>near tie</em> is a snapshot whose true spread could still lie on either side of its threshold when the
 * simulations end. All other snapshots are called rightly, with confidence 1 − delta.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.simulation;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
