package org.temporalinfluence.launcher.file;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.temporalinfluence.launcher.table.ColumnProfile;
import org.temporalinfluence.launcher.table.TableProfile;

/**
 * Tells the source and the target by their values, where no heading does. Those who send mostly receive too, whereas a
 * time or a row's number is no one's name.
 */
record EndsFinder(TableProfile profile, RowKind kind) {
    /** Tuning: the share of names from which two columns plainly hold the same nodes, and may do so. */
    private static final double MANY_SHARED = 0.3;

    private static final double SOME_SHARED = 0.05;

    /** Ratings have no more values than this, and match small ids by chance. */
    private static final int MOST_RATINGS = 11;

    /** Fewer rows share values by chance. */
    private static final int ROWS_TO_COMPARE = 30;

    /** Two columns, and whether the file may be read so without asking. */
    record Guess(int source, int target, boolean isSure) {
        Guess reversed() {
            return new Guess(target, source, isSure);
        }
    }

    /** The first two of the candidates, unless something speaks for another pair. */
    Guess among(List<Integer> candidates, int time, int width) {
        int first = candidates.get(0);
        int second = candidates.get(1);
        if (candidates.size() == 2) {
            return new Guess(first, second, true);
        }
        int third = candidates.get(2);
        double shared = shared(first, second);
        if (width == 3) {
            boolean startsWithTime = kind == RowKind.CONTACT
                    && column(first).couldBeTime()
                    && (!column(third).couldBeTime() || profile.rows() >= ROWS_TO_COMPARE)
                    && shared <= SOME_SHARED
                    && shared(second, third) > MANY_SHARED;
            if (startsWithTime) {
                return new Guess(second, third, false);
            }
            boolean isTriple = !column(third).couldBeTime() && shared == 0 && shared(first, third) > MANY_SHARED;
            return new Guess(first, isTriple ? third : second, !isTriple);
        }
        // SNAP's and KONECT's layout, whose weights may match ids by chance.
        boolean isWeighted = width == 4
                && time == 3
                && column(third).holdsNumbers()
                && column(first).holdsNumbers() == column(second).holdsNumbers();
        if ((!isWeighted && isBetterPair(second, third, first, second))
                || isRowNumberBefore(first, second, third)
                || column(first).holdsMeasures()) {
            return new Guess(second, third, false);
        }
        if ((!isWeighted && isBetterPair(first, third, first, second))
                || column(second).holdsMeasures()) {
            return new Guess(first, third, false);
        }
        if (shared > SOME_SHARED || (time != Layout.NONE && time <= 3 && first <= 1)) {
            return new Guess(first, second, true);
        }
        // With no name in both, and no time to go by, the first column may be a time that counts from 0.
        boolean mayStartWithTime = time == Layout.NONE && column(first).holdsNumbers() && areAlike(second, third);
        return mayStartWithTime && shared(second, third) > 0
                ? new Guess(second, third, false)
                : new Guess(first, second, !mayStartWithTime && column(third).couldBeTime());
    }

    /** The other end, where one is known. */
    Guess partnerOf(int known, List<Integer> candidates, boolean mayBeFirst) {
        int best = Collections.max(candidates, Comparator.comparingDouble((Integer other) -> shared(known, other)));
        return mayBeFirst || candidates.size() == 1
                ? new Guess(known, candidates.get(0), true)
                : new Guess(
                        known,
                        best,
                        kind == RowKind.CONTACT && best == candidates.get(0) && shared(known, best) > SOME_SHARED);
    }

    /** As in SocioPatterns' files, which give the second of each contact and then its two badges. */
    boolean startsWithSensorTime() {
        return kind == RowKind.CONTACT
                && column(0).holdsSensorTimes()
                && !column(1).holdsSensorTimes()
                && !column(2).holdsSensorTimes()
                && areAlike(1, 2)
                && (shared(1, 2) > 2 * shared(0, 1)
                        || (shared(0, 1) == 0
                                && column(0).distinctValues() > 1
                                && !column(0).holdsOnlyHundreds()));
    }

    boolean isRowNumberBefore(int first, int second, int third) {
        boolean sharesNothing = shared(first, second) == 0
                && shared(second, third) > 0
                && column(third).distinctValues() > 1
                && !column(third).holdsSmallNumbers();
        return column(first).numbersTheRows()
                && areAlike(second, third)
                && (sharesNothing
                        || (profile.rows() >= ROWS_TO_COMPARE && column(third).distinctValues() > MOST_RATINGS));
    }

    /** Whether the other column seems to hold the same nodes as this one. */
    boolean sharesNames(int one, int other) {
        return areAlike(one, other) && !column(other).holdsSmallNumbers() && shared(one, other) > MANY_SHARED;
    }

    private boolean isBetterPair(int one, int other, int first, int second) {
        if (!areAlike(one, other)) {
            return false;
        }
        boolean mayBeRatings = column(other).holdsNumbers() && column(other).distinctValues() <= MOST_RATINGS;
        return !mayBeRatings
                && (!areAlike(first, second)
                        ? kind == RowKind.CONTACT
                        : shared(one, other) > Math.max(SOME_SHARED, 2 * shared(first, second)));
    }

    private boolean areAlike(int one, int other) {
        return column(one).holdsNumbers() == column(other).holdsNumbers()
                && !column(one).holdsMeasures()
                && !column(other).holdsMeasures()
                && !column(other).isEmpty();
    }

    private double shared(int one, int other) {
        return column(one).sharedWith(column(other));
    }

    private ColumnProfile column(int column) {
        return profile.column(column);
    }
}
