/** Turns time values of every kind into snapshots. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.projection.time;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
