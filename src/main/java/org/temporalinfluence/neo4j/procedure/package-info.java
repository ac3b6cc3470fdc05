/** The procedures, their rows, and the six modes that all solvers share. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.procedure;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
