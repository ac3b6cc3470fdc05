/** Named projections, for each user and database. */
@Internal
@NullMarked
package org.temporalinfluence.neo4j.catalog;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
