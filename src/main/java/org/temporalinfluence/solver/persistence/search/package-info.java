/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.search;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
