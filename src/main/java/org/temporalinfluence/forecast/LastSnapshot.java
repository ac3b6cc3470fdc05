package org.temporalinfluence.forecast;

/** Expects the snapshot before to repeat. */
record LastSnapshot(History history) implements LinkPredictor {
    @Override
    public boolean learnBefore(int end) {
        return true;
    }

    @Override
    public Forecast forecast(int snapshot) {
        return Recency.ofPastPairs(history, snapshot, pair -> pair.ago(1, History.PRESENT));
    }
}
