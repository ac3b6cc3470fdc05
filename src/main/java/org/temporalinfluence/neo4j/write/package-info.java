/** Marks seeds in the database. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.write;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
