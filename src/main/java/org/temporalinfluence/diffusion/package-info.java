/** Diffusion models, arc probabilities and forward simulation. */
@NullMarked
package org.temporalinfluence.diffusion;

import org.jspecify.annotations.NullMarked;
