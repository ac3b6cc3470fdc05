/**
 * The temporary Neo4j, embedded or as a server, and the way into it. Start at {@link ScratchNeo4j}.
 */
@Internal
@NullMarked
package org.temporalinfluence.launcher.database;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
