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
import org.temporalinfluence.neo4j.config.Key;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.config.Suggestions;
import org.temporalinfluence.neo4j.config.ValueType;

/** The keys of a projection that say how to read times and cut them into snapshots. */
public final class TimeSettings {
    /** How a time is read depends on the other keys, so it is handed out unparsed. */
    public static final ValueType<Setting> ANY_TIME = new ValueType<>("Date, time, text or number", setting -> setting);

    static final ValueType<Slicing> LENGTH =
            new ValueType<>("Duration, its text, or a number", TimeSettings::byDuration);

    static final Key<Slicing> SNAPSHOT_DURATION = Key.withDefault(
            "snapshotDuration",
            LENGTH,
            "P1D",
            "The length of a snapshot. With a plain number, times are plain numbers too, such as years or rounds.");

    private static final Key<Integer> SNAPSHOT_COUNT = Key.optional(
            "snapshotCount",
            ValueType.countUpTo(Slicing.MOST_SNAPSHOTS),
            "Cuts the time from the first contact to the last into this many equal snapshots, in place of"
                    + " `snapshotDuration`.");

    static final Key<Setting> FROM = Key.optional("from", ANY_TIME, "Leaves out what happened before this time.");

    static final Key<Setting> TO = Key.optional("to", ANY_TIME, "Leaves out what happened at or after this time.");

    static final Key<EpochUnit> TIME_UNIT = Key.choice(
            "timeUnit",
            EpochUnit.AUTO,
            "The unit of times that are numbers, counted from 1970. 'AUTO' takes the one that puts them all between"
                    + " 1973 and 2200.");

    static final Key<TimeFormat> TIME_FORMAT = Key.optional(
                    "timeFormat",
                    new ValueType<>(ValueType.NAME.description(), TimeFormat::new),
                    "A Java DateTimeFormatter pattern for times that are text, such as 'dd/MM/yyyy HH:mm'. Month names"
                            + " are English.")
            .shownAs("ISO-8601");

    public static final Key<ZoneId> TIME_ZONE = Key.withDefault(
            "timeZone",
            new ValueType<>("Zone name or offset", TimeSettings::zone),
            "UTC",
            "The zone in which days begin, and that of times without a zone of their own.");

    static final Key<OnInvalidTime> ON_INVALID_TIME = Key.choice(
            "onInvalidTime",
            OnInvalidTime.FAIL,
            "'FAIL' names the first relationship whose time is missing or unreadable. 'SKIP' leaves such relationships"
                    + " out, and counts them in a warning.");

    public static final List<Key<?>> KEYS =
            List.of(SNAPSHOT_DURATION, SNAPSHOT_COUNT, FROM, TO, TIME_UNIT, TIME_FORMAT, TIME_ZONE, ON_INVALID_TIME);

    enum OnInvalidTime {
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
        this(config, slicing(config), SNAPSHOT_DURATION.name());
    }

    TimeSettings(ConfigReader config, Slicing slicing, String lengthKey) {
        this.slicing = slicing;
        this.lengthKey = lengthKey;
        if (isPlain()) {
            config.forbid(
                    "when `" + lengthKey + "` is a plain number, which makes times plain numbers too",
                    TIME_UNIT,
                    TIME_FORMAT,
                    TIME_ZONE);
            unit = EpochUnit.AUTO;
            zone = ZoneOffset.UTC;
        } else {
            unit = config.get(TIME_UNIT);
            zone = config.get(TIME_ZONE);
        }
        format = config.orNull(TIME_FORMAT);
        parser = new MomentParser(format, formatOfNumbers() != null, zone);
        from = config.optional(FROM).map(this::bound).orElse(null);
        to = config.optional(TO).map(this::bound).orElse(null);
        skipsInvalid = config.get(ON_INVALID_TIME) == OnInvalidTime.SKIP;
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

    private static Slicing slicing(ConfigReader config) {
        if (!config.has(SNAPSHOT_COUNT)) {
            return config.get(SNAPSHOT_DURATION);
        }
        config.forbid("when there is a `snapshotCount`", SNAPSHOT_DURATION);
        return new Slicing.ByCount(config.get(SNAPSHOT_COUNT));
    }

    private static Slicing byDuration(Setting setting) {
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
