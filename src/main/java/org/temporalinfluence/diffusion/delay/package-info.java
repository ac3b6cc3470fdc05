/** Influence that takes time: it waits for a meeting or a login. */
@NullMarked
package org.temporalinfluence.diffusion.delay;

import org.jspecify.annotations.NullMarked;
