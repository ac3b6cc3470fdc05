/**
 * Lays an {@link AdoptionLog} over the arcs. Start at {@link TryFinder}.
 *
 * <p>A node <em>tries</em> its out-neighbours on each item that it adopts. An adoption that some earlier try could explain is
 * a <em>follower</em>'s, and any other an <em>initiator</em>'s. The {@link Tries} are kept apart by {@link ItemFolds}, so that
 * one pass over the log serves the fits to any folds.
 */
@Internal
@NullMarked
package org.temporalinfluence.learning.tries;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
