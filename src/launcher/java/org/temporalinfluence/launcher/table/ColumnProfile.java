package org.temporalinfluence.launcher.table;

import java.util.DoubleSummaryStatistics;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** What one column holds, in a form that takes little memory and does not depend on the order of the rows. */
public final class ColumnProfile {
    /** Tuning: the values with the smallest hashes stand for all. More make {@link #sharedWith} more exact. */
    private static final int HASHES_KEPT = 512;

    /** SocioPatterns' badges report every 20 seconds. */
    private static final int SENSOR_INTERVAL = 20;

    // The years 1954 to 2091, as a spreadsheet counts days.
    private static final int FIRST_LIKELY_DAY = 20_000;
    private static final int LAST_LIKELY_DAY = 70_000;

    private static final int LARGEST_RATING = 10;
    private static final String LIST_MARKS = ",;|[{( \n";

    private final NavigableSet<Long> smallestHashes = new TreeSet<>();
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private long largestHash = Long.MAX_VALUE;
    private long filled;
    private long measures;
    private long unixTimes;
    private long likelyDays;
    private long zeros;
    private long hundreds;
    private long sensorTimes;
    private long wholeWithPoint;
    private long dates;
    private long datesWithTime;
    private long timesOfDay;
    private long addresses;
    private long bareTexts;
    private boolean mayHoldLists;
    private String example = "";

    void add(String cell) {
        if (Cells.isNull(cell) || Cells.mayBeGap(cell)) {
            return;
        }
        String value = Cells.unwrapped(cell);
        if (value.isEmpty()) {
            return;
        }
        filled++;
        example = value;
        if (Cells.isNumber(value)) {
            addNumber(Cells.numberOf(value));
            unixTimes += Cells.isUnixTime(value) ? 1 : 0;
            wholeWithPoint += Cells.isWholeWithPoint(value) ? 1 : 0;
        } else if (value.indexOf('@') < 0 && Cells.isDate(value)) {
            dates++;
            datesWithTime += value.indexOf(':') >= 0 ? 1 : 0;
        } else {
            timesOfDay += Cells.isTimeOfDay(value) ? 1 : 0;
            addresses += value.indexOf('@') > 0 ? 1 : 0;
            bareTexts += value.length() == cell.length() && !value.startsWith("[") ? 1 : 0;
        }
        for (int i = 0; i < LIST_MARKS.length() && !mayHoldLists; i++) {
            mayHoldLists = value.indexOf(LIST_MARKS.charAt(i)) >= 0;
        }
        keepIfSmall(hashOf(Cells.isWholeWithPoint(value) ? value.substring(0, value.length() - 2) : value));
    }

    public boolean isEmpty() {
        return filled == 0;
    }

    public boolean holdsNumbers() {
        return isMost(numbers.getCount());
    }

    /** Whether it holds numbers that are no one's id, as some have a fraction or a sign. */
    public boolean holdsMeasures() {
        return holdsNumbers() && measures > 0 && !mayHoldLists;
    }

    public boolean holdsDates() {
        return isMost(dates);
    }

    public boolean holdsDatesWithoutTimes() {
        return holdsDates() && datesWithTime == 0;
    }

    public boolean holdsTimesOfDay() {
        return isMost(timesOfDay);
    }

    public boolean holdsAddresses() {
        return isMost(addresses);
    }

    public boolean isPlainlyTime() {
        return isMost(dates + unixTimes);
    }

    public boolean couldBeTime() {
        return isMost(dates + numbers.getCount());
    }

    public boolean holdsSensorTimes() {
        return sensorTimes == filled && filled > 0;
    }

    public boolean holdsOnlyHundreds() {
        return hundreds == filled;
    }

    public boolean holdsOnlyNumbers() {
        return filled > 0 && numbers.getCount() == filled;
    }

    /** Whether all its numbers end in {@code .0}. */
    public boolean holdsWholeNumbersWithPoint() {
        return wholeWithPoint == filled;
    }

    /** Whether nearly all of it could count a spreadsheet's days. A formula on an empty cell gives a 0 among those. */
    public boolean holdsLikelyDays() {
        return isMost(likelyDays) && likelyDays + zeros == numbers.getCount();
    }

    public boolean holdsSmallNumbers() {
        return holdsNumbers() && numbers.getMin() >= -LARGEST_RATING && numbers.getMax() <= LARGEST_RATING;
    }

    /** Whether every text is in further quotes, which are then no part of it. */
    public boolean isWrapped() {
        return bareTexts == 0;
    }

    public boolean mayHoldLists() {
        return mayHoldLists;
    }

    /** Whether it counts the rows, from 0 or 1. */
    public boolean numbersTheRows() {
        return filled > 1
                && holdsOnlyNumbers()
                && measures == 0
                && numbers.getMin() <= 1
                && numbers.getMax() - numbers.getMin() + 1 == (double) filled
                && smallestHashes.size() == Math.min(filled, HASHES_KEPT)
                && 2 * numbers.getAverage() == numbers.getMin() + numbers.getMax();
    }

    /** Exact up to a few hundred, where it stops. */
    public int distinctValues() {
        return smallestHashes.size();
    }

    public Optional<String> onlyValue() {
        return distinctValues() == 1 ? Optional.of(example) : Optional.empty();
    }

    /** The values that both columns hold, as a share of the one that has more. */
    public double sharedWith(ColumnProfile other) {
        long limit = Math.min(largestHash, other.largestHash);
        Set<Long> own = smallestHashes.headSet(limit, true);
        Set<Long> others = other.smallestHashes.headSet(limit, true);
        return (double) own.stream().filter(others::contains).count()
                / Math.max(1, Math.max(own.size(), others.size()));
    }

    private void addNumber(double number) {
        numbers.accept(number);
        likelyDays += number >= FIRST_LIKELY_DAY && number <= LAST_LIKELY_DAY ? 1 : 0;
        zeros += number == 0 ? 1 : 0;
        hundreds += number % 100 == 0 ? 1 : 0;
        measures += number < 0 || number != Math.rint(number) ? 1 : 0;

        sensorTimes += number >= 0 && number % SENSOR_INTERVAL == 0 ? 1 : 0;
    }

    private void keepIfSmall(long hash) {
        if (hash < largestHash && smallestHashes.add(hash) && smallestHashes.size() > HASHES_KEPT) {
            smallestHashes.pollLast();
            largestHash = smallestHashes.last();
        }
    }

    private static long hashOf(String value) {
        return new SplittableRandom(value.hashCode()).nextLong();
    }

    private boolean isMost(long count) {
        return 2 * count > filled;
    }
}
