package org.temporalinfluence.launcher;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQueries;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the pattern of a file's times where they are neither numbers nor ISO-8601. It never guesses between day and
 * month.
 */
final class TimeSpellings {
    private static final List<String> DATES = List.of(
            "d/M/uuuu",
            "M/d/uuuu",
            "d.M.uuuu",
            "d-M-uuuu",
            "M-d-uuuu",
            "uuuu/M/d",
            "uuuu.M.d",
            "uuuu-M-d",
            "d/M/uu",
            "M/d/uu",
            "uu/M/d",
            "d.M.uu",
            "d MMM uuuu",
            "d MMMM uuuu",
            "d-MMM-uuuu",
            "d-MMM-uu",
            "MMM d[,] uuuu",
            "MMMM d[,] uuuu",
            "EEE[,] d MMM uuuu",
            "EEEE[,] MMMM d[,] uuuu");
    private static final List<String> CLOCKS =
            List.of("[[,][ ]['T']H:mm[:ss[.SSS]][ ][XXX][XX][z]]", "[[,] h:mm[:ss][ ]a]");
    private static final Pattern NATIVE = Pattern.compile(
            "[+-]?[\\d.]*\\d([eE][+-]?\\d+)?(?<!\\.\\d{1,2}\\.\\d{1,4})|\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d[\\d:.,]*\\s?(Z|[+-][\\d:]+)?(\\[.*])?)?");
    private static final Pattern DATE = Pattern.compile(
            "(.*\\s)?\\d{1,4}([-/.])\\w{1,3}\\2\\d{1,4}([T ,].*)?|.*\\b\\p{Alpha}{3,9}\\b.*\\b(19|20)\\d\\d\\b.*");
    private static final Pattern UNIX_TIME = Pattern.compile("[1-9]\\d{8,18}(\\.\\d+)?");
    private static final Pattern OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d\\S*|[AaPp][Mm]|UTC|GMT|[+-]\\d\\d:?\\d\\d");

    private final Map<String, DateTimeFormatter> possible = new LinkedHashMap<>();
    private final String flag;
    private ContactFile.Row ambiguous;
    private boolean isNeeded;

    /** The {@code flag} is the one that gives the pattern. */
    TimeSpellings(String flag) {
        this.flag = flag;
        DATES.forEach(date -> CLOCKS.forEach(clock -> possible.put(
                date + clock,
                new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(date + clock)
                        .toFormatter(Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT))));
    }

    static boolean looksLikeTime(String field) {
        return UNIX_TIME.matcher(field).matches() || DATE.matcher(field).matches();
    }

    /** Whether a word between spaces is the time of day or the zone of the date before it. */
    static boolean continues(String before, String word) {
        return OF_DAY.matcher(word).matches() && DATE.matcher(before).matches();
    }

    /** A time that fits none of the patterns left is the plugin's to refuse or skip. */
    void consider(ContactFile.Row row) {
        if (NATIVE.matcher(row.time()).matches()) {
            return;
        }
        Map<String, Object> dates = new LinkedHashMap<>();
        possible.forEach((pattern, format) -> {
            try {
                dates.put(pattern, format.parse(row.time(), TemporalQueries.localDate()));
            } catch (DateTimeException doesNotFit) {
                /* Another may. */
            }
        });
        if (!dates.isEmpty()) {
            isNeeded = true;
            ambiguous = dates.size() < possible.size() ? null : ambiguous;
            possible.keySet().retainAll(dates.keySet());
            ambiguous = ambiguous == null && new HashSet<>(dates.values()).size() > 1 ? row : ambiguous;
        }
    }

    /** Null where the plugin needs none. */
    String pattern() {
        if (ambiguous != null) {
            String choices = possible.keySet().stream()
                    .map(pattern -> flag + " \"" + simplified(pattern, ambiguous.time()) + "\"")
                    .distinct()
                    .collect(Collectors.joining(" or "));
            throw new BadInput("Line " + ambiguous.line() + " has the time '" + ambiguous.time()
                    + "', and no row tells whether the day or the month comes first. Add " + choices + ".");
        }
        return isNeeded ? possible.keySet().iterator().next() : null;
    }

    private static String simplified(String pattern, String example) {
        String date = pattern.substring(0, pattern.indexOf('['));
        return !example.contains(":") ? date : date + (pattern.endsWith("a]") ? " h:mm[:ss] a" : " H:mm[:ss]");
    }
}
