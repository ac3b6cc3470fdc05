package org.temporalinfluence.neo4j.projection.time;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one time value of any kind. It never guesses whether a day or a month comes first.
 *
 * @param numbersFollowFormat whether a number such as 20240131 spells a date in the format, and is no count
 * @param zone for values that name none
 */
record MomentParser(@Nullable TimeFormat format, boolean numbersFollowFormat, ZoneId zone) {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,19}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern ISO_START = Pattern.compile("\\d{4}(-[\\dWw]|[01]\\d[0-3]\\d($|[Tt ]))");
    private static final Pattern SPACE_FOR_T = Pattern.compile("(?<=\\d) (?=\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final List<DateTimeFormatter> ISO = List.of(
            iso(DateTimeFormatter.ofPattern("uuuu-MM[-dd]"), ":"),
            iso(DateTimeFormatter.ofPattern("uuuuMMdd"), ""),
            iso(DateTimeFormatter.ofPattern("uuuu-DDD"), ":"),
            iso(DateTimeFormatter.ISO_WEEK_DATE, ":"));

    Moment parse(@Nullable Object value) throws InvalidTime {
        return parse(value, true);
    }

    /** A bound in ISO-8601 is usual beside data in any format, so it casts no doubt on the format. */
    Moment parseBound(Object value) throws InvalidTime {
        return parse(value, false);
    }

    private Moment parse(@Nullable Object value, boolean isData) throws InvalidTime {
        try {
            if (value instanceof Number number) {
                return fromNumber(number, isData);
            } else if (value instanceof ZonedDateTime time) {
                return Moment.of(time.toInstant());
            } else if (value instanceof OffsetDateTime time) {
                return Moment.of(time.toInstant());
            } else if (value instanceof LocalDateTime time) {
                return Moment.of(time.atZone(zone).toInstant());
            } else if (value instanceof LocalDate date) {
                return Moment.of(date.atStartOfDay(zone).toInstant());
            } else if (value instanceof String text) {
                return fromText(text.strip(), isData);
            }
        } catch (ArithmeticException e) {
            throw new InvalidTime("That is too far from today.");
        }
        throw new InvalidTime("A time is a DateTime, LocalDateTime, Date, ISO-8601 text or a number.");
    }

    private Moment fromNumber(Number number, boolean isData) throws InvalidTime {
        if (!Double.isFinite(number.doubleValue())) {
            throw new InvalidTime("A time must be finite.");
        }
        if (numbersFollowFormat) {
            return fromText(number instanceof Long ? number.toString() : Moment.plain(number.doubleValue()), isData);
        }
        return number instanceof Double || number instanceof Float
                ? Moment.of(number.doubleValue())
                : Moment.of(number.longValue());
    }

    private Moment fromText(String text, boolean isData) throws InvalidTime {
        Instant formatted = format == null ? null : tryFormat(text, format.formatter);
        if (format != null && formatted != null) {
            Instant iso = format.isWorthComparingWithIso() && couldBeIso(text) ? fromIso(text) : null;
            if (iso != null && !iso.equals(formatted)) {
                format.noteReadBothWays(text, formatted.atZone(zone), iso.atZone(zone));
            }
            return Moment.of(formatted);
        }
        if (!numbersFollowFormat && DECIMAL.matcher(text).matches()) {
            double number = Double.parseDouble(text);
            boolean fitsLong = INTEGER.matcher(text).matches() && Math.abs(number) < 0x1p63;
            return fitsLong ? Moment.of(Long.parseLong(text)) : fromNumber(number, isData);
        }
        Instant iso = fromIso(text);
        if (iso != null) {
            if (format != null && isData) {
                format.noteOnlyIso(text);
            }
            return Moment.of(iso);
        }
        throw new InvalidTime(
                format != null
                        ? "That is no date in the `timeFormat`, nor in ISO-8601."
                        : "Text must be a number or ISO-8601, such as '2024-01-31T09:30:00'. Other spellings need a"
                                + " `timeFormat`, such as 'dd/MM/yyyy'.");
    }

    /** Spares most texts in other formats a second parse. */
    private static boolean couldBeIso(String text) {
        return ISO_START.matcher(text).lookingAt();
    }

    private @Nullable Instant fromIso(String text) {
        String standard = DECIMAL_COMMA
                .matcher(SPACE_FOR_T.matcher(text).replaceFirst("T"))
                .replaceFirst(".");
        for (DateTimeFormatter form : ISO) {
            Instant instant = tryFormat(standard, form);
            if (instant != null) {
                return instant;
            }
        }
        return null;
    }

    private @Nullable Instant tryFormat(String text, DateTimeFormatter formatter) {
        // This way of parsing reports a mismatch without an exception, which would cost more than the parse.
        ParsePosition position = new ParsePosition(0);
        Object parsed = formatter.toFormat().parseObject(text, position);
        try {
            return parsed instanceof TemporalAccessor fields && position.getIndex() == text.length()
                    ? toInstant(fields, zone)
                    : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    static Instant toInstant(TemporalAccessor parsed, ZoneId fallbackZone) {
        if (parsed.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Instant.from(parsed);
        }
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date == null) {
            boolean hasMonth = parsed.isSupported(ChronoField.MONTH_OF_YEAR);
            if (parsed.isSupported(ChronoField.DAY_OF_MONTH)) {
                throw new DateTimeException("A day without its month and year");
            }
            date = LocalDate.of(parsed.get(ChronoField.YEAR), hasMonth ? parsed.get(ChronoField.MONTH_OF_YEAR) : 1, 1);
        }
        LocalTime time = parsed.query(TemporalQueries.localTime());
        if (time == null && parsed.isSupported(ChronoField.HOUR_OF_AMPM)) {
            throw new DateTimeException("An hour without AM or PM");
        }
        if (time == null && parsed.isSupported(ChronoField.HOUR_OF_DAY)) {
            time = LocalTime.of(parsed.get(ChronoField.HOUR_OF_DAY), 0);
        }
        ZoneId zone = parsed.query(TemporalQueries.zone());
        return date.atTime(time == null ? LocalTime.MIDNIGHT : time)
                .atZone(zone == null ? fallbackZone : zone)
                .toInstant();
    }

    private static DateTimeFormatter iso(DateTimeFormatter date, String colon) {
        return strict(new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .append(date)
                .appendPattern("['T'HH[" + colon + "mm[" + colon + "ss[")
                .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
                .appendPattern("]]][ ][XXX][XX][X]['['VV']']]"));
    }

    static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    }
}
