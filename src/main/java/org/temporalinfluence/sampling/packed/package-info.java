/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.sampling.packed;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
