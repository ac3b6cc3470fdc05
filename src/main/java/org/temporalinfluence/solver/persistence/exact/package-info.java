/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.solver.persistence.exact;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
