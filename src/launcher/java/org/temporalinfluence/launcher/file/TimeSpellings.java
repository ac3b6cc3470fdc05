package org.temporalinfluence.launcher.file;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;

/**
 * Finds the pattern of a file's times where they are neither numbers nor ISO-8601: the one that most rows fit. It never
 * guesses between day and month.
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
            "[EEE[,] ]d MMM uuuu",
            "[EEEE[,] ]d MMMM uuuu",
            "d-MMM-uuuu",
            "d-MMM-uu",
            "[EEE[,] ]MMM d[,] uuuu",
            "[EEEE[,] ]MMMM d[,] uuuu");
    private static final String HOURS_24 = "[[,][ ]['T']H:mm[:ss[.SSSSSS][.SSS]][ ][XXX][XX][z]]";
    private static final String HOURS_12 = "[[,] h:mm[:ss][ ]a[ O][ z]]";

    /** C's {@code asctime}, and the same with an offset, as Twitter and git have it. */
    private static final List<String> CLOCK_WITHIN =
            List.of("EEE MMM d H:mm:ss uuuu[ XX]", "EEE MMM d H:mm:ss XX uuuu");

    private static final Pattern NATIVE = Pattern.compile(
            "[+-]?[\\d.]*\\d([eE][+-]?\\d+)?(?<!\\.\\d{1,2}\\.\\d{1,4})|\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d([:.,][\\d:.,]*)?\\s?(Z|[+-][\\d:]+)?(\\[.*])?)?");
    private static final int LONGEST_TIME = 80;
    private static final int MOST_SHAPES = 20_000;

    private final List<Spelling> spellings = new ArrayList<>();
    private final Map<String, List<Spelling>> byShape = new HashMap<>();
    private final String flag;
    private @Nullable String ambiguous;
    private long ambiguousLine;

    /** A pattern, and the rows that fit it. */
    private static final class Spelling {
        private final String date;
        private final String clock;
        private final DateTimeFormatter formatter;
        private long rows;

        /** Two spellings that agree on this have read the same dates. */
        private long digest;

        Spelling(String date, String clock) {
            this.date = date;
            this.clock = clock;
            formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(date + clock)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        }

        boolean mayFit(String shape) {
            ParsePosition position = new ParsePosition(0);
            return formatter.parseUnresolved(shape, position) != null && position.getIndex() == shape.length();
        }

        Optional<LocalDate> read(String time, long line) {
            try {
                LocalDate day = formatter.parse(time, LocalDate::from);
                rows++;
                digest += new SplittableRandom(day.toEpochDay() * 31 + line).nextLong();
                return Optional.of(day);
            } catch (DateTimeException doesNotFit) {
                return Optional.empty();
            }
        }

        String simplified(String example) {
            return !example.contains(":") ? date : date + (clock.equals(HOURS_12) ? " h:mm[:ss] a" : " H:mm[:ss]");
        }
    }

    /** The {@code flag} is the one that gives the pattern. */
    TimeSpellings(String flag) {
        this.flag = flag;
    }

    /** A time that fits no pattern is the plugin's to refuse. */
    void consider(String time, long line) {
        if (time.isEmpty()
                || time.length() > LONGEST_TIME
                || NATIVE.matcher(time).matches()) {
            return;
        }
        long readings = candidatesFor(time).stream()
                .flatMap(spelling -> spelling.read(time, line).stream())
                .distinct()
                .count();
        if (readings > 1 && ambiguous == null) {
            ambiguous = time;
            ambiguousLine = line;
        }
    }

    /** Null where the plugin needs none. */
    @Nullable
    String pattern() {
        long most =
                spellings.stream().mapToLong(spelling -> spelling.rows).max().orElse(0);
        List<Spelling> best = spellings.stream()
                .filter(spelling -> most > 0 && spelling.rows == most)
                .toList();
        String example = ambiguous;
        if (example != null
                && best.stream()
                                .mapToLong(spelling -> spelling.digest)
                                .distinct()
                                .count()
                        > 1) {
            String choices = best.stream()
                    .map(spelling -> flag + " \"" + spelling.simplified(example) + "\"")
                    .distinct()
                    .collect(Collectors.joining(" or "));
            throw new BadInput("Line " + ambiguousLine + " has the time '" + example
                    + "', and no row tells whether the day or the month comes first. Add " + choices + ".");
        }
        return best.isEmpty() ? null : best.get(0).date + best.get(0).clock;
    }

    /** Times that differ only in their digits can fit the same few patterns. */
    private List<Spelling> candidatesFor(String time) {
        if (spellings.isEmpty()) {
            DATES.forEach(
                    date -> Stream.of(HOURS_24, HOURS_12).forEach(clock -> spellings.add(new Spelling(date, clock))));
            CLOCK_WITHIN.forEach(whole -> spellings.add(new Spelling(whole, "")));
        }
        if (byShape.size() > MOST_SHAPES) {
            byShape.clear();
        }
        return byShape.computeIfAbsent(
                StringUtils.replaceChars(time, "023456789", "111111111"),
                shape -> spellings.stream()
                        .filter(spelling -> spelling.mayFit(shape))
                        .toList());
    }
}
