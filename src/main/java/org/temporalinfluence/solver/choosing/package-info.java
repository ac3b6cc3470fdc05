/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.choosing;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
