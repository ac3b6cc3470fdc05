package org.temporalinfluence.diffusion;

import org.temporalinfluence.Internal;

/** A simulator that also tells how its worlds differed, from which an error can be worked out. */
@Internal
public interface CountingSimulator extends Simulator {
    /** For all the seeds of the last call of {@link #gains} together. */
    WordCount lastWord();
}
