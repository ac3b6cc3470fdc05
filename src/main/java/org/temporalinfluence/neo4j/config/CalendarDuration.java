package org.temporalinfluence.neo4j.config;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.Locale;

/** A positive Cypher Duration: months and days, whose length the calendar decides, and a fixed time. */
@SuppressWarnings("JavaPeriodGetDays") // Months and days are meant to be read apart.
public record CalendarDuration(Period calendar, Duration time) {
    /** Reads a Duration or its ISO-8601 text. */
    public static CalendarDuration of(Setting setting, String accepted) {
        if (setting.value() instanceof TemporalAmount || setting.value() instanceof String) {
            try {
                // Cypher's Duration prints as ISO-8601 too.
                CalendarDuration length =
                        parse(setting.value().toString().strip().toUpperCase(Locale.ROOT));
                if (length.isPositive()) {
                    return length;
                }
            } catch (DateTimeException | ArithmeticException e) {
                throw setting.mustBe(accepted);
            }
        }
        throw setting.mustBe(accepted);
    }

    public boolean isWholeWeeks() {
        return calendar.toTotalMonths() == 0 && calendar.getDays() % 7 == 0 && time.isZero();
    }

    /** The length with average months and days of 24 hours. */
    public double approximateSeconds() {
        return (double) calendar.toTotalMonths()
                        * ChronoUnit.MONTHS.getDuration().toSeconds()
                + (double) calendar.getDays() * ChronoUnit.DAYS.getDuration().toSeconds()
                + time.toSeconds()
                + time.toNanosPart() / 1e9;
    }

    private boolean isPositive() {
        return !calendar.isNegative() && !time.isNegative() && !(calendar.isZero() && time.isZero());
    }

    private static CalendarDuration parse(String text) {
        int timeStart = text.indexOf('T');
        if (timeStart < 0) {
            return new CalendarDuration(Period.parse(text), Duration.ZERO);
        }
        String datePart = text.substring(0, timeStart);
        return new CalendarDuration(
                datePart.equals("P") ? Period.ZERO : Period.parse(datePart),
                Duration.parse("P" + text.substring(timeStart)));
    }
}
