/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.plain;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
