package org.temporalinfluence.launcher.terminal;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text for a person to read. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final int LONGEST_EXCERPT = 80;

    private Terminal() {}

    /** Keeps users' text from acting on a terminal. */
    public static String printable(@Nullable Object text) {
        return CONTROL.matcher(String.valueOf(text).replace('\t', ' ')).replaceAll("?");
    }

    public static String excerpt(String text) {
        return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + "…";
    }

    /** Such as "1 row" or "1,200 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** With the decimals that it has, up to six. */
    public static String amount(double amount) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(amount);
    }

    /** All with a time of day, or all without. */
    public static List<String> times(List<?> times) {
        boolean showsClock = times.stream()
                .anyMatch(time -> time instanceof ZonedDateTime date
                        && !date.toLocalTime().equals(LocalTime.MIDNIGHT));
        return times.stream()
                .map(time -> showsClock
                        ? ((ZonedDateTime) time).toLocalDateTime().toString().replace('T', ' ')
                        : time(time))
                .toList();
    }

    /** A date with its time of day, unless that is midnight. Any other time is a plain number. */
    public static String time(Object time) {
        if (!(time instanceof ZonedDateTime date)) {
            return time.toString();
        }
        LocalTime ofDay = date.toLocalTime().truncatedTo(ChronoUnit.SECONDS);
        return date.toLocalDate() + (ofDay.equals(LocalTime.MIDNIGHT) ? "" : " " + ofDay);
    }
}
