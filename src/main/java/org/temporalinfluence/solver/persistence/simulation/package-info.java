/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.simulation;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
