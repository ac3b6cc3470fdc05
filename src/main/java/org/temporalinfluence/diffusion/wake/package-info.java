/** cpSI-R: influence that travels from snapshot to snapshot, lapses and revives. */
@NullMarked
package org.temporalinfluence.diffusion.wake;

import org.jspecify.annotations.NullMarked;
