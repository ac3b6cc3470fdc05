/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.objective;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
