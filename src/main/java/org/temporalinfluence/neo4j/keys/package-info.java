/**
 * Sets each solver up from the keys of a call. Start at {@link SolverKeys}; {@link SpreadKeys} is the smallest
 * subclass, and {@link ChoosingKeys}, {@link CampaignKeys}, {@code DiffusionKeys} and {@link RunningKeys} have the keys
 * that solvers share. Each class defines its keys beside the code that reads them.
 *
 * <p>Keys are read before anything is projected, so that a mistake costs no time. A key that has no effect in the
 * mode or with the algorithm is refused, and the message says why.
 */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.keys;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
