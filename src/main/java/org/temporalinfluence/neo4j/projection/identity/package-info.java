/** Recognises projected nodes again. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.projection.identity;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
