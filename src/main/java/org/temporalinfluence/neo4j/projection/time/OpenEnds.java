package org.temporalinfluence.neo4j.projection.time;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the end times that schemas store for "still holds", such as 9999-12-31 or the largest integer. Taken at their
 * word, they would stretch the timeline over millennia.
 */
final class OpenEnds {
    /** An end after this year means "still holds", unless the contact starts after it too. */
    private static final int LAST_REAL_YEAR = 2200;

    private static final int LAST_YEAR = 9999;
    private static final Pattern ENDLESS_TEXT =
            Pattern.compile("\\s*(" + Long.MAX_VALUE + "|infinity|\\+\\d{5,}-.*)\\s*", Pattern.CASE_INSENSITIVE);

    /** A count that is the year 9999 in one unit is early 1978 in the next finer one: this many seconds since 1970. */
    private static final double LAST_YEAR_IN_A_FINER_UNIT = 2.54e8;

    private final TimeSettings settings;
    private final double endOfRealYears;
    private final double startOfLastYear;

    /** What an end comes to on the calendar. */
    enum Meaning {
        AS_GIVEN,
        STILL_HOLDS,
        /** It changes nothing within the window, so it need not be a sensible time. */
        PAST_WINDOW
    }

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

    Meaning meaningOf(Moment start, Moment end) {
        double endSeconds = endSeconds(start, end);
        // Data that itself starts after the real years keeps its ends, short of the year 9999.
        if (endSeconds >= (seconds(start, unitOf(start)) >= endOfRealYears ? startOfLastYear : endOfRealYears)) {
            return Meaning.STILL_HOLDS;
        }
        Moment to = settings.to;
        if (to == null) {
            return Meaning.AS_GIVEN;
        }
        boolean isPast = settings.isPlain()
                ? end.isNumber() && end.number() > to.number()
                : endSeconds > seconds(to, unitOf(to));
        return isPast ? Meaning.PAST_WINDOW : Meaning.AS_GIVEN;
    }

    /** NaN for a number that has no place on the calendar. */
    private double endSeconds(Moment start, Moment end) {
        if (!end.isNumber() || settings.unit != EpochUnit.AUTO) {
            return seconds(end, settings.unit);
        }
        EpochUnit startUnit = unitOf(start);
        double startSeconds = seconds(start, startUnit);
        if (Double.isNaN(startSeconds) || (start.isNumber() && end.number() < start.number())) {
            return seconds(end, startUnit);
        }
        EpochUnit fitting = EpochUnit.fitting(end.number());
        double inFittingUnit = seconds(end, fitting);
        boolean couldBeLastYear = fitting != EpochUnit.SECONDS && inFittingUnit < LAST_YEAR_IN_A_FINER_UNIT;
        if (startUnit == null) {
            // Beside a date, a number has only its size to tell its unit.
            return fitting == null || (couldBeLastYear && inFittingUnit < startSeconds) ? end.number() : inFittingUnit;
        }
        // Milliseconds beside seconds are a mistake that must be reported, and not a far end.
        return inFittingUnit >= startSeconds && !couldBeLastYear ? inFittingUnit : seconds(end, startUnit);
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
