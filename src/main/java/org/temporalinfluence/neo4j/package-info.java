/** The plugin: the only code that knows Neo4j. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
