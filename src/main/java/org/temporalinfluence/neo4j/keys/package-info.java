/** Reads each solver's keys. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.keys;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
