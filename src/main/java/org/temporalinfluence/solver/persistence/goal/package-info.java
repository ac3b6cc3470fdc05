/**
 * What {@code persistence} asks for, before anything is sampled. The other subpackages all build on this one.
 *
 * <p>Start at {@link PersistenceGoal}, which turns a spread for each snapshot into a persistence. {@link PassPattern}
 * does the same for small changes, at the cost of the windows that they touch. {@link PersistenceProblem} holds what
 * every stage of one call needs, and {@link PersistenceMemory} gives the size of every large structure.
 *
 * <p>Arrays of spreads are indexed by snapshot, empty ones included. A <em>layer</em> is a snapshot that has arcs, and
 * layers are numbered without gaps. An <em>idle seed</em> is one that has no arc in a snapshot.
 */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.goal;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
