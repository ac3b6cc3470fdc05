/** The procedures and functions that Neo4j registers. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.procedure;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
