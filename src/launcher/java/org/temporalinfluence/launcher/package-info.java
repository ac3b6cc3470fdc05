/**
 * The command-line program. Start at {@link Launcher}: it reads the {@link Inputs}, stores them in a temporary Neo4j, and
 * goes on to {@link Solving} or {@link Serving}. It reaches the solvers through Cypher alone, as a user would.
 */
@Internal
@NullMarked
package org.temporalinfluence.launcher;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
