package org.temporalinfluence.forecast;

import java.util.List;

/** A way to forecast a snapshot of one {@link History} from those before it. */
interface LinkPredictor {
    /**
     * Learns from the snapshots before {@code end}, on top of what earlier calls learnt. The learning is complete once
     * the returned tasks have run, which they may do in parallel.
     */
    default List<Runnable> learnBefore(int end) {
        return List.of();
    }

    /** Forecasts a snapshot, which may be the one after the last, from those before it alone. */
    Forecast forecast(int snapshot);

    /** The links of {@link #forecast}, for a caller that does not need the nodes' activity. */
    default Forecast linksAlone(int snapshot) {
        return forecast(snapshot);
    }
}
