package org.temporalinfluence.forecast;

/** How the links of the next snapshot are scored. */
public enum Predictor {
    /** A classifier on each pair's past, with a forecast of each node's activity. */
    LEARNED,
    /** A graph neural network on the subgraph around each pair. */
    SEAL,
    /** Decayed counts. */
    RECENCY,
    LAST_SNAPSHOT
}
