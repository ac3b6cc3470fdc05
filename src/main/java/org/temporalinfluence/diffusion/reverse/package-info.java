/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.reverse;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
