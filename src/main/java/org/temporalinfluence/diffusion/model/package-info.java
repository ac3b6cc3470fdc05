/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.model;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
