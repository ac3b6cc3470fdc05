package org.temporalinfluence.neo4j.projection.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.CalendarDuration;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.Suggestions;

/** The keys of a projection that say how to read times and cut them into snapshots. */
public final class TimeSettings {
    public static final List<String> KEYS = List.of(
            "snapshotDuration", "snapshotCount", "from", "to", "timeUnit", "timeFormat", "timeZone", "onInvalidTime");

    private enum OnInvalidTime {
        FAIL,
        SKIP
    }

    final Slicing slicing;

    /** The key that gave the slicing its length, for messages. */
    final String lengthKey;

    final EpochUnit unit;
    final ZoneId zone;
    final @Nullable TimeFormat format;
    final MomentParser parser;
    final @Nullable Moment from;
    final @Nullable Moment to;
    private final boolean skipsInvalid;

    public TimeSettings(ConfigReader config) {
        this(config, slicing(config), "snapshotDuration");
    }

    TimeSettings(ConfigReader config, Slicing slicing, String lengthKey) {
        this.slicing = slicing;
        this.lengthKey = lengthKey;
        if (isPlain()) {
            config.forbid(
                    "when `" + lengthKey + "` is a plain number, which makes times plain numbers too",
                    "timeUnit",
                    "timeFormat",
                    "timeZone");
            unit = EpochUnit.AUTO;
            zone = ZoneOffset.UTC;
        } else {
            unit = config.choice("timeUnit", EpochUnit.AUTO);
            zone = config.withDefault("timeZone", TimeSettings::zone, "UTC");
        }
        format = config.orNull("timeFormat", TimeFormat::new);
        parser = new MomentParser(format, formatOfNumbers() != null, zone);
        from = config.orNull("from", this::bound);
        to = config.orNull("to", this::bound);
        skipsInvalid = config.choice("onInvalidTime", OnInvalidTime.FAIL) == OnInvalidTime.SKIP;
    }

    public boolean hasWindow() {
        return from != null || to != null;
    }

    public boolean skipsInvalid() {
        return skipsInvalid;
    }

    /** A snapshot's length, with average months. Empty for plain numbers, and 0 where there is nothing to slice. */
    public OptionalDouble secondsPerSnapshot(Clock clock) {
        if (slicing instanceof Slicing.ByCalendar calendar) {
            return OptionalDouble.of(calendar.length().approximateSeconds());
        }
        if (isPlain() || clock.isPlain()) {
            return OptionalDouble.empty();
        }
        Timeline timeline = clock.timeline();
        int count = timeline.snapshotCount();
        return OptionalDouble.of(((double) timeline.boundary(count) - timeline.boundary(0)) / 1e6 / Math.max(1, count));
    }

    boolean isPlain() {
        return slicing instanceof Slicing.ByNumber;
    }

    /** The format in which numbers spell dates, or null if numbers are counts. */
    @Nullable
    TimeFormat formatOfNumbers() {
        return unit == EpochUnit.AUTO ? format : null;
    }

    /** False for digits such as ddMMyyyy, whose order is not that of their dates. */
    public boolean numbersSortByTime() {
        TimeFormat digits = formatOfNumbers();
        return digits == null || digits.sortsAsNumbers();
    }

    public boolean isValid(Object value) {
        try {
            read(value);
            return true;
        } catch (InvalidTime invalid) {
            return false;
        }
    }

    Moment read(@Nullable Object value) throws InvalidTime {
        return checked(parser.parse(value));
    }

    /** Checks what can be checked of one time alone. */
    Moment checked(Moment moment) throws InvalidTime {
        if (isPlain() && !moment.isNumber()) {
            throw new InvalidTime("`" + lengthKey + "` is a plain number, so times must be numbers too. For dates, give"
                    + " it as a Duration, such as 'P1D'.");
        }
        if (unit != EpochUnit.AUTO && moment.isNumber() && !unit.isInRange(moment.number())) {
            throw new InvalidTime("In " + unit + " since 1970, that is thousands of years away. Check `timeUnit`.");
        }
        return moment;
    }

    private Moment bound(Setting setting) {
        try {
            return checked(parser.parseBound(setting.value()));
        } catch (InvalidTime invalid) {
            throw setting.mustBe("a time", " " + invalid.getMessage());
        }
    }

    /** Reads the key {@code timeZone} by itself. */
    public static void checkZone(ConfigReader config) {
        config.optional("timeZone", TimeSettings::zone);
    }

    private static Slicing slicing(ConfigReader config) {
        if (!config.has("snapshotCount")) {
            return config.withDefault("snapshotDuration", TimeSettings::byDuration, "P1D");
        }
        config.forbid("when there is a `snapshotCount`", "snapshotDuration");
        return new Slicing.ByCount(config.required(
                "snapshotCount", setting -> setting.positiveIntegerUpTo(Slicing.MOST_SNAPSHOTS), "a count"));
    }

    static Slicing byDuration(Setting setting) {
        String accepted = "a Duration of whole microseconds, its text (such as 'P1D' or 'PT20S') or a number, above 0";
        if (setting.value() instanceof Number) {
            return new Slicing.ByNumber(BigDecimal.valueOf(setting.number(length -> length > 0, accepted)));
        }
        CalendarDuration length = CalendarDuration.of(setting, accepted);
        if (length.time().toNanosPart() % 1_000 != 0) {
            throw setting.mustBe(accepted);
        }
        return new Slicing.ByCalendar(length);
    }

    private static ZoneId zone(Setting setting) {
        String name = setting.name();
        try {
            String id = ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findAny()
                    .orElse(name);
            // Cypher takes 00:00Z and 00:00Z[UTC] to be unequal, and its own default is the first.
            return ZoneId.of(id).normalized();
        } catch (DateTimeException e) {
            throw setting.mustBe(
                    "a zone such as 'Europe/Berlin' or an offset such as '+02:00'",
                    Suggestions.nearest(name, ZoneId.getAvailableZoneIds()));
        }
    }
}
