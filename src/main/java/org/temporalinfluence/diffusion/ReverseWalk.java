package org.temporalinfluence.diffusion;

import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.RandomStream;

/** Draws reverse samples one at a time: the nodes that, as a lone seed, would reach a root in one world. Not thread-safe. */
@Internal
public interface ReverseWalk {
    /** Returned for a sample that holds one of the walk's seeds. */
    int COVERED = -1;

    /** Draws a sample into {@link #found}, and returns its size or {@link #COVERED}. */
    int from(int root, RandomStream random);

    /** The walk's own buffer, which starts with the last sample, root first. */
    int[] found();
}
