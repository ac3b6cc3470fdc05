package org.temporalinfluence.forecast;

import java.util.List;

/** A way to forecast a snapshot of one {@link History} from those before it. */
interface LinkPredictor {
    /** Learns from the snapshots before {@code end}, on top of any earlier lesson, once the returned jobs have run on any threads. */
    List<Runnable> learnBefore(int end);

    /** Reads nothing from the snapshot on, which may be the one after the last. */
    Forecast forecast(int snapshot);

    /** The same links, for where the nodes' activity is not wanted. */
    default Forecast linksAlone(int snapshot) {
        return forecast(snapshot);
    }
}
