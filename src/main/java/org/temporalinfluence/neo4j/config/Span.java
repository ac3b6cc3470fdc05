package org.temporalinfluence.neo4j.config;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Locale;

/** A positive Cypher Duration: months and days, whose length the calendar decides, and a fixed time. */
@SuppressWarnings("JavaPeriodGetDays") // Months and days are meant to be read apart.
public record Span(Period calendar, Duration time) {
    /** Reads a Duration or its ISO-8601 text. */
    public static Span of(Setting setting, String accepted) {
        Span span;
        try {
            if (setting.value() instanceof TemporalAmount amount) {
                span = fromAmount(amount);
            } else if (setting.value() instanceof String text) {
                span = fromText(text.strip().toUpperCase(Locale.ROOT));
            } else {
                throw setting.mustBe(accepted);
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw setting.mustBe(accepted);
        }
        if (span.calendar.isNegative() || span.time.isNegative() || (span.calendar.isZero() && span.time.isZero())) {
            throw setting.mustBe(accepted);
        }
        return span;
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

    private static Span fromAmount(TemporalAmount amount) {
        Period calendar = Period.ZERO;
        Duration time = Duration.ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            long count = amount.get(unit);
            if (unit == ChronoUnit.YEARS) {
                calendar = calendar.plusYears(count);
            } else if (unit == ChronoUnit.MONTHS) {
                calendar = calendar.plusMonths(count);
            } else if (unit == ChronoUnit.DAYS) {
                calendar = calendar.plusDays(count);
            } else {
                time = time.plus(count, unit);
            }
        }
        return new Span(calendar, time);
    }

    private static Span fromText(String text) {
        int timeStart = text.indexOf('T');
        if (timeStart < 0) {
            return new Span(Period.parse(text), Duration.ZERO);
        }
        String datePart = text.substring(0, timeStart);
        return new Span(
                datePart.equals("P") ? Period.ZERO : Period.parse(datePart),
                Duration.parse("P" + text.substring(timeStart)));
    }
}
