/**
 * Seeds whose influence lasts from snapshot to snapshot.
 *
 * <p>Start at {@link PersistenceSolver}. Its {@link PersistenceSettings} hold the {@link Threshold} at which a snapshot
 * passes, the {@link DurationRule} by which passing snapshots count, and the {@link Search}. Inside,
 * {@code PersistenceStages} has a {@code SeedChooser} run the algorithm on the RR sets that a {@code SamplePlanner}
 * draws, and then reports on the seeds.
 *
 * <p>The work is done in five subpackages, each of which uses only those before it and the public settings here:
 * {@code goal}, {@code samples}, {@code simulation}, {@code search} and {@code exact}. Seeds are chosen on RR sets, but
 * their reported figures always come from simulations that took no part in the choice.
 */
@NullMarked
package org.temporalinfluence.solver.persistence;

import org.jspecify.annotations.NullMarked;
