package org.temporalinfluence.diffusion.model;

/** A simulator that also tells how its worlds differed, from which an error can be worked out. */
public interface CountingSimulator extends Simulator {
    /** What all the seeds of the last call of {@link #gains} reached together. */
    WordOutcome lastWord();
}
