/** Reads and checks the maps that users pass. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.config;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
