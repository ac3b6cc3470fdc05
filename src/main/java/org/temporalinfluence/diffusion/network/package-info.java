/** TOUR */
@Internal
@NullMarked
package org.temporalinfluence.diffusion.network;

import org.jspecify.annotations.NullMarked;
import org.temporalinfluence.Internal;
