package org.temporalinfluence.launcher.file;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Message;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.FlagNames;
import org.temporalinfluence.launcher.terminal.Terminal;
import org.temporalinfluence.neo4j.projection.time.InvalidTime;
import org.temporalinfluence.neo4j.projection.time.TimeRange;

/** Holds a file's times against the plugin's own rules, before any database starts. */
final class TimeCheck {
    private final ContactFile file;
    private final FlagNames flagNames;
    private final @Nullable String format;
    private final TimeRange range;

    TimeCheck(ContactFile file) throws IOException {
        this.file = file;
        FileFlags flags = file.flags();
        flagNames = flags.kind.flagNames;
        format = flags.timeFormat != null || flags.timesArePlainNumbers() ? flags.timeFormat : spellingOf(file);
        Map<String, @Nullable Object> keys = new HashMap<>();
        keys.put("snapshotDuration", flags.timesArePlainNumbers() ? (Object) 1L : null);
        keys.put("timeUnit", flags.storedTimeUnit());
        keys.put("timeFormat", format);
        keys.put("timeZone", flags.timeZone);
        range = restating(() -> new TimeRange(keys));
    }

    /** What goes into the database for a time. */
    static Object stored(String time) {
        String digits = time.startsWith("-") ? time.substring(1) : time;
        boolean isWhole =
                digits.length() <= 18 && Cells.isDigits(digits) && (digits.charAt(0) != '0' || time.length() == 1);
        return isWhole ? (Object) Long.valueOf(time) : time;
    }

    /** The projection's {@code timeFormat}, or null if it needs none. */
    @Nullable
    String format() {
        return format;
    }

    /** Why the row's time is invalid, or null. A valid one counts towards the span. */
    @Nullable
    String flawOf(ContactFile.Row row) {
        if (row.time().isEmpty()) {
            return "has no time";
        }
        file.times().refuseDoubtfulDays(row.time(), row.text().line());
        try {
            range.add(stored(row.time()));

            return null;
        } catch (InvalidTime invalid) {
            return "has the invalid time '" + Terminal.excerpt(row.time()) + "'. "
                    + restated(Message.of(String.valueOf(invalid.getMessage())));
        }
    }

    /** Such as "Unix seconds from 2024-01-01 to 2024-02-25", once all rows are checked and one has been kept. */
    String describe() {

        TimeRange.Span span = restating(range::span);
        String unit = span.unit();
        String kind;
        if (file.times().isSpreadsheetDays()) {
            kind = "spreadsheet dates";
        } else if (unit != null) {
            kind = "Unix " + unit.toLowerCase(Locale.ROOT);
        } else {
            kind = span.first() instanceof Number ? "plain numbers" : "dates";
        }
        return kind + " from " + Terminal.time(span.first()) + " to " + Terminal.time(span.last());
    }

    private static @Nullable String spellingOf(ContactFile file) throws IOException {
        if (file.profile().column(file.layout().time()).holdsOnlyNumbers()) {
            return null;
        }
        TimeSpellings spellings = new TimeSpellings(file.flags().kind.flagNames.flagOf("timeFormat"));
        file.forEachRow(
                "Reading", row -> spellings.consider(row.time(), row.text().line()));
        return spellings.pattern();
    }

    /** The adoptions' step stands in for the length of a snapshot here. */
    private String restated(Message message) {
        return flagNames.restate(
                flagNames == FlagNames.OF_ADOPTIONS ? message.renaming("snapshotDuration", "step") : message);
    }

    private <T> T restating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InfluenceException refusal) {
            throw new BadInput(restated(refusal.message()));
        }
    }
}
