/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.goal;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
