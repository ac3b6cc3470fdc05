package org.temporalinfluence.solver.persistence.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best few seed sets that the tasks of {@link ExactSearch} have found. Ties go to the earlier task and then to the earlier
 * offer, so the result does not depend on which thread is faster. Thread-safe.
 */
public final class Shortlist {
    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();
    private volatile @Nullable Entry lastIfFull;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Entry(int[] picks, int persistence, int task) {
        boolean losesTo(int otherPersistence, int otherTask) {
            return otherPersistence > persistence || (otherPersistence == persistence && otherTask < task);
        }
    }

    Shortlist(int capacity) {
        this.capacity = capacity;
    }

    boolean isFull() {
        return lastIfFull != null;
    }

    boolean wouldTake(int persistence, int task) {
        Entry last = lastIfFull;
        return last == null || last.losesTo(persistence, task);
    }

    synchronized void offer(int[] picks, int persistence, int task) {
        int place = entries.size();
        while (place > 0 && entries.get(place - 1).losesTo(persistence, task)) {
            place--;
        }
        entries.add(place, new Entry(picks.clone(), persistence, task));
        if (entries.size() >= capacity) {
            entries.subList(capacity, entries.size()).clear();
            lastIfFull = entries.get(capacity - 1);
        }
    }

    synchronized List<Entry> bestFirst() {
        return List.copyOf(entries);
    }
}
