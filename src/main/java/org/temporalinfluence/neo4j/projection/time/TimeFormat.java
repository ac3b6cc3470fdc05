package org.temporalinfluence.neo4j.projection.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.Values;
import org.temporalinfluence.neo4j.config.Setting;

/**
 * A projection's {@code timeFormat}, which ISO-8601 texts may stand beside. A pattern with a slip fits only some ISO
 * texts and misreads those, so this watches for the two signs of that: a text that fits both with different meanings,
 * and a text that fits only ISO. Either alone is in order.
 */
final class TimeFormat {
    private static final String SLIPS =
            " The usual slips are `mm` for `MM` (MM is the month, mm the minute), `YYYY` for"
                    + " `yyyy`, `DD` for `dd`, and `hh` without `a` for `HH`.";
    private static final Pattern MINUTE_BEFORE_DAY = Pattern.compile("[^Hh]*m[^Hh]*d.*|[^Hh]*d[^Hh]*m.*");
    private static final Pattern ISO_SPELLING =
            Pattern.compile("(yyyy|uuuu)(MMdd|-MM(-dd(('T'| )HH(:mm(:ss(\\.S+)?)?)?X*)?)?)");
    private static final Pattern LARGEST_FIELD_FIRST = Pattern.compile("(yyyy|uuuu)(MM(dd(HH(mm(ss(S+)?)?)?)?)?)?");

    final DateTimeFormatter formatter;
    private final String pattern;
    private final boolean spellsIso;
    private @Nullable String readBothWays;
    private @Nullable String onlyIso;

    TimeFormat(Setting setting) {
        pattern = setting.name();
        spellsIso = ISO_SPELLING.matcher(pattern).matches();
        String accepted = "a DateTimeFormatter pattern that holds a date, such as 'dd/MM/yyyy HH:mm'";
        try {
            formatter = MomentParser.strict(new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    // Strict parsing would otherwise want an era with 'yyyy'.
                    .parseDefaulting(ChronoField.ERA, 1));
            // Catches patterns that give no date or lose a part of it, such as 'YYYY-MM-DD' and 'yyyy-mm'.
            String example = formatter.format(ZonedDateTime.parse("2024-11-23T15:47:58Z"));
            Instant readBack = MomentParser.toInstant(formatter.parse(example), ZoneOffset.UTC);
            if (!formatter.format(readBack.atZone(ZoneOffset.UTC)).equals(example)) {
                throw setting.mustBe(accepted, SLIPS);
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            throw setting.mustBe(accepted, SLIPS);
        }
    }

    /** Whether numbers in this format sort as their times do. */
    boolean sortsAsNumbers() {
        return LARGEST_FIELD_FIRST.matcher(pattern).matches();
    }

    /** Not if the pattern is ISO's own, and so must agree with it, nor once one text has been read both ways. */
    boolean isWorthComparingWithIso() {
        return !spellsIso && readBothWays == null;
    }

    void noteReadBothWays(String text, ZonedDateTime byPattern, ZonedDateTime byIso) {
        readBothWays = Values.describe(text) + " is " + byPattern + " by the pattern, but " + byIso + " by ISO-8601";
        refuseIfAmbiguous();
    }

    void noteOnlyIso(String text) {
        if (onlyIso == null) {
            onlyIso = text;
            refuseIfAmbiguous();
        }
    }

    /** For the case that every text happens to fit a pattern with a slip. */
    Optional<String> doubt() {
        return readBothWays != null && MINUTE_BEFORE_DAY.matcher(pattern).matches()
                ? Optional.of("Check the `timeFormat` " + Values.describe(pattern) + ": " + readBothWays
                        + ". The pattern was followed." + SLIPS)
                : Optional.empty();
    }

    private void refuseIfAmbiguous() {
        if (readBothWays != null && onlyIso != null) {
            throw new InfluenceException("The `timeFormat` " + Values.describe(pattern)
                    + " would read some times one way and the rest another: " + readBothWays + ", and "
                    + Values.describe(onlyIso) + " fits only ISO-8601. If all are ISO-8601, leave `timeFormat` out."
                    + SLIPS);
        }
    }
}
