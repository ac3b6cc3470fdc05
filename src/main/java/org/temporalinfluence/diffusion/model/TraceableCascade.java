package org.temporalinfluence.diffusion.model;

/** A cascade that knows when each node was reached, and so through whom. */
public interface TraceableCascade extends Cascade {
    /** Tells who first reached each node. Where several did so at once, each is named. */
    void forEachInfluence(Influence influence);

    /** One node's success with another. */
    interface Influence {
        void accept(int source, int target);
    }
}
