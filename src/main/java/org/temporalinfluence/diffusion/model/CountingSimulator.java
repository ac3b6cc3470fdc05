package org.temporalinfluence.diffusion.model;

import java.util.function.BooleanSupplier;

/** A simulator that also tells how its worlds differed, from which an error can be worked out. */
public interface CountingSimulator extends Simulator {
    /** What all the seeds of the last call of {@link #gains} reached together. */
    WordOutcome lastWord();

    /** From now on, a simulator that takes one world at a time ends a word early, after any world, if this says so. */
    default void endWordsWhen(BooleanSupplier isOverdue) {}
}
