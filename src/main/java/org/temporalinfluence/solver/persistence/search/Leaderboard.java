package org.temporalinfluence.solver.persistence.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The few sets of picks with the most persistence so far. More than one is kept because sampling error can put the
 * truly best set second.
 *
 * <p>Among equals, the lower {@code tieRank} leads, and then the earlier offer. Parallel tasks give their number as the
 * rank, so that the result does not depend on which thread is faster. Thread-safe.
 */
public final class Leaderboard {
    private final int capacity;
    private final List<Leader> leaders = new ArrayList<>();
    private volatile @Nullable Leader lastIfFull;

    /** One set of picks on the board. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Leader(int[] picks, int persistence, long tieRank) {
        boolean losesTo(int otherPersistence, long otherRank) {
            return otherPersistence > persistence || (otherPersistence == persistence && otherRank < tieRank);
        }
    }

    public Leaderboard(int capacity) {
        this.capacity = capacity;
    }

    public boolean isFull() {
        return lastIfFull != null;
    }

    public boolean wouldTake(int persistence, long tieRank) {
        Leader last = lastIfFull;
        return last == null || last.losesTo(persistence, tieRank);
    }

    public synchronized void offer(int[] picks, int persistence, long tieRank) {
        int place = leaders.size();
        while (place > 0 && leaders.get(place - 1).losesTo(persistence, tieRank)) {
            place--;
        }
        leaders.add(place, new Leader(picks.clone(), persistence, tieRank));
        if (leaders.size() >= capacity) {
            leaders.subList(capacity, leaders.size()).clear();
            lastIfFull = leaders.get(capacity - 1);
        }
    }

    /** As {@link #offer}, for a set that may be on the board already. It sorts the picks, to compare them. */
    synchronized void offerAgain(int[] picks, int persistence, long tieRank) {
        Arrays.sort(picks);
        leaders.removeIf(leader -> Arrays.equals(leader.picks(), picks));
        offer(picks, persistence, tieRank);
    }

    public synchronized List<Leader> bestFirst() {
        return List.copyOf(leaders);
    }
}
