package org.temporalinfluence.neo4j.projection.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The unit of a number that counts from 1970. */
enum EpochUnit {
    /** To be found from the size of the values. */
    AUTO(1),
    SECONDS(1),
    MILLISECONDS(1_000),
    MICROSECONDS(1_000_000),
    NANOSECONDS(1_000_000_000);

    // These years lie less than a factor of 1,000 apart, so that no number fits two units.
    private static final long EARLIEST_SECOND = startOf(1973);
    private static final long LATEST_SECOND = startOf(2200);
    private static final long MICROS_PER_SECOND = 1_000_000;
    /** Guarantee: a time within this many seconds of 1970 does not overflow a long when counted in microseconds. */
    private static final double SECONDS_IN_RANGE = 3e11;

    static final List<EpochUnit> REAL = List.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS);

    private final long perSecond;

    EpochUnit(long perSecond) {
        this.perSecond = perSecond;
    }

    /** The unit that puts the number between 1973 and 2200, if any does. */
    static @Nullable EpochUnit fitting(double number) {
        for (EpochUnit unit : REAL) {
            if (number >= unit.earliest() && number <= unit.latest()) {
                return unit;
            }
        }
        return null;
    }

    long perSecond() {
        return perSecond;
    }

    /** The least number that this unit is {@link #fitting} for. */
    double earliest() {
        return (double) EARLIEST_SECOND * perSecond;
    }

    double latest() {
        return (double) LATEST_SECOND * perSecond;
    }

    /** Whether the number lies within about 9,500 years of 1970. */
    boolean isInRange(double number) {
        return Math.abs(number / perSecond) < SECONDS_IN_RANGE;
    }

    long toMicros(long number) {
        return perSecond > MICROS_PER_SECOND
                ? Math.floorDiv(number, perSecond / MICROS_PER_SECOND)
                : number * (MICROS_PER_SECOND / perSecond);
    }

    long toMicros(double number) {
        return number == Math.rint(number)
                ? toMicros((long) number)
                : BigDecimal.valueOf(number)
                        .multiply(BigDecimal.valueOf(MICROS_PER_SECOND))
                        .divide(BigDecimal.valueOf(perSecond), 0, RoundingMode.FLOOR)
                        .longValue();
    }

    private static long startOf(int year) {
        return LocalDate.of(year, 1, 1).atStartOfDay().toEpochSecond(ZoneOffset.UTC);
    }
}
