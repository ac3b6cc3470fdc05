package org.temporalinfluence.neo4j.projection.time;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the end times that schemas store for "still holds", such as 9999-12-31 or the largest integer. Taken at their word,
 * they would stretch the timeline over millennia.
 */
final class OpenEnds {
    private static final int LAST_REAL_YEAR = 2200;
    private static final int LAST_YEAR = 9999;
    private static final Pattern ENDLESS_TEXT =
            Pattern.compile("\\s*(" + Long.MAX_VALUE + "|infinity|\\+\\d{5,}-.*)\\s*", Pattern.CASE_INSENSITIVE);

    /** A count that is the year 9999 in one unit is early 1978 in the next finer one: this many seconds since 1970. */
    private static final double LAST_YEAR_IN_A_FINER_UNIT = 2.54e8;

    private final TimeSettings settings;
    private final double endOfRealYears;
    private final double startOfLastYear;

    OpenEnds(TimeSettings settings) {
        this.settings = settings;
        endOfRealYears = startOf(LAST_REAL_YEAR + 1);
        startOfLastYear = startOf(LAST_YEAR);
    }

    /** The values that are open whatever the start, and that may be too large to parse. */
    static boolean isEndless(Object end) {
        if (end instanceof Number number) {
            return number instanceof Long ? number.longValue() == Long.MAX_VALUE : number.doubleValue() >= 0x1p63;
        }
        if (end instanceof TemporalAccessor time) {
            return time.isSupported(ChronoField.YEAR) && time.get(ChronoField.YEAR) > LAST_YEAR;
        }
        return end instanceof String text && ENDLESS_TEXT.matcher(text).matches();
    }

    /** Data that itself starts after the real years keeps its ends, short of the year 9999. */
    boolean isFarOff(Moment start, Moment end) {
        double startSeconds = seconds(start, unitOf(start));
        return endSeconds(start, end) >= (startSeconds < endOfRealYears ? endOfRealYears : startOfLastYear);
    }

    /** Such an end changes nothing within the window, so it need not be a sensible time. */
    boolean isPastWindow(Moment start, Moment end) {
        Moment to = settings.to;
        if (to == null) {
            return false;
        }
        if (settings.isPlain()) {
            return end.isNumber() && end.number() > to.number();
        }
        return endSeconds(start, end) > seconds(to, unitOf(to));
    }

    /** NaN where the times have no place on the calendar. */
    private double endSeconds(Moment start, Moment end) {
        EpochUnit startUnit = unitOf(start);
        double startSeconds = seconds(start, startUnit);
        if (Double.isNaN(startSeconds) || !end.isNumber()) {
            return Double.isNaN(startSeconds) ? Double.NaN : seconds(end, null);
        }
        EpochUnit fitting = EpochUnit.fitting(end.number());
        double inFittingUnit = seconds(end, fitting);
        boolean couldBeLastYear = fitting != EpochUnit.SECONDS && inFittingUnit < LAST_YEAR_IN_A_FINER_UNIT;
        if (startUnit == null) {
            // Beside a date, a number has only its size to tell its unit.
            return fitting == null || (couldBeLastYear && inFittingUnit < startSeconds) ? end.number() : inFittingUnit;
        }
        // Milliseconds beside seconds are a mistake that must be reported, and not a far end.
        boolean isInAnotherUnit = inFittingUnit >= startSeconds
                && !couldBeLastYear
                && (!start.isNumber() || EpochUnit.fitting(start.number()) == startUnit);
        return isInAnotherUnit ? inFittingUnit : seconds(end, startUnit);
    }

    private @Nullable EpochUnit unitOf(Moment moment) {
        if (settings.unit != EpochUnit.AUTO) {
            return settings.unit;
        }
        return moment.isNumber() && !settings.isPlain() ? EpochUnit.fitting(moment.number()) : null;
    }

    private static double seconds(Moment moment, @Nullable EpochUnit unit) {
        if (!moment.isNumber()) {
            return moment.bits() / 1e6;
        }
        return unit == null ? Double.NaN : moment.number() / unit.perSecond();
    }

    private double startOf(int year) {
        return (double) LocalDate.of(year, 1, 1).atStartOfDay(settings.zone).toEpochSecond();
    }
}
