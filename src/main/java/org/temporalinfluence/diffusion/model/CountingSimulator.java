package org.temporalinfluence.diffusion.model;

import java.util.function.BooleanSupplier;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;

/** A simulator that also tells how its worlds differed, from which an error can be worked out. */
public interface CountingSimulator extends Simulator {
    /** What all the seeds of the last call of {@link #gains} reached together. */
    WordOutcome lastWord();

    /** What the seeds reach together in a word. That may be quicker than {@link #gains}, and may skip any curves. */
    default WordOutcome total(int[] seeds, long key) {
        gains(seeds, LiveEdgeWorlds.PER_WORD, key);
        return lastWord();
    }

    /** From now on, a simulator that takes one world at a time ends a word early, after any world, if this says so. */
    default void endWordsWhen(BooleanSupplier isOverdue) {}
}
