package org.temporalinfluence.solver.persistence;

import org.temporalinfluence.InfluenceException;

/** The spread at which a snapshot passes. */
public sealed interface Threshold {
    /** Which nodes count, towards both the spread and the threshold. */
    enum Population {
        ALL_NODES,
        /** Only those with an arc in the snapshot. An empty snapshot fails. */
        ACTIVE_NODES
    }

    Population population();

    /** A share of the nodes. */
    record Share(double coverage, Population population) implements Threshold {
        public Share {
            if (!(coverage > 0 && coverage <= 1)) {
                throw new InfluenceException("`coverage` must be above 0 and at most 1, but was " + coverage + ".");
            }
        }
    }

    /** A number of nodes. */
    record Count(double minSpread, Population population) implements Threshold {
        public Count {
            if (!(minSpread > 0)) {
                throw new InfluenceException("`minSpread` must be above 0, but was " + minSpread + ".");
            }
        }
    }
}
