package org.temporalinfluence.forecast;

/** A way to forecast a snapshot of one {@link History} from those before it. */
interface LinkPredictor {
    /** Learns from the snapshots before {@code end}, on top of any earlier lesson. Returns false if time ran out first. */
    boolean learnBefore(int end);

    /** Reads nothing from the snapshot on, which may be the one after the last. */
    Forecast forecast(int snapshot);
}
