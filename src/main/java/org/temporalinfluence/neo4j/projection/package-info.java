/** Reads relationships into a temporal graph, and finds the way back to its nodes. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.projection;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
