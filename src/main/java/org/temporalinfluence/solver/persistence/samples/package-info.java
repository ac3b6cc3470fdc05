/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.samples;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
