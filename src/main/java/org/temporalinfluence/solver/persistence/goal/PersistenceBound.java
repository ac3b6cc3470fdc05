package org.temporalinfluence.solver.persistence.goal;

import java.util.BitSet;

/**
 * An upper bound on the true persistence of some seed sets. A list of these covers all allowed sets, so its largest
 * entry bounds the optimum.
 *
 * @param nearTies the snapshots that were too close to their threshold to call, and that the bound counts as passing
 */
public record PersistenceBound(int persistence, BitSet nearTies) {
    public static PersistenceBound of(int persistence) {
        return new PersistenceBound(persistence, new BitSet());
    }
}
