package org.temporalinfluence.forecast;

import java.util.List;

/** Expects the snapshot before to repeat. */
record LastSnapshot(History history) implements LinkPredictor {
    @Override
    public List<Runnable> learnBefore(int end) {
        return List.of();
    }

    @Override
    public Forecast forecast(int snapshot) {
        return Recency.ofPastPairs(history, snapshot, pair -> pair.ago(1, History.PRESENT));
    }
}
