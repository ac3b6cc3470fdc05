/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.forward;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
