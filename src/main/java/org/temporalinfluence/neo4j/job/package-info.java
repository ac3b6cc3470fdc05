/** One call, from its arguments to its result. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.job;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
