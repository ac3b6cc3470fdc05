/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.measuring;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
