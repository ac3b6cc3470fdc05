/** The columns of the results. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.rows;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
