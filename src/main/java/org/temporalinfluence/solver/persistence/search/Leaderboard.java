package org.temporalinfluence.solver.persistence.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The few best seed sets met so far, since sampling error can put the truly best one second. Among equals the latest
 * leads, as it was found under the sharpest objective.
 */
final class Leaderboard {
    private static final int PLACES = 6;

    private final List<int[]> sets = new ArrayList<>();
    private final List<Integer> persistences = new ArrayList<>();

    void offer(int persistence, Supplier<int[]> picks) {
        int place = 0;
        while (place < sets.size() && persistences.get(place) > persistence) {
            place++;
        }
        if (place == PLACES) {
            return;
        }
        int[] sorted = Arrays.stream(picks.get()).sorted().toArray();
        for (int known = place; known < sets.size(); known++) {
            if (Arrays.equals(sets.get(known), sorted)) {
                sets.remove(known);
                persistences.remove(known);
            }
        }
        sets.add(place, sorted);
        persistences.add(place, persistence);
        if (sets.size() > PLACES) {
            sets.remove(PLACES);
            persistences.remove(PLACES);
        }
    }

    List<int[]> bestFirst() {
        return List.copyOf(sets);
    }

    int[] best() {
        return sets.get(0);
    }

    int bestPersistence() {
        return persistences.get(0);
    }
}
