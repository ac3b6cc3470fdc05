package org.temporalinfluence.neo4j.projection.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.learning.tries.LogClock;
import org.temporalinfluence.neo4j.config.CalendarDuration;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.Key;

/** The keys of {@code actions} that say how to read the adoptions' times, and how to measure the delays between them. */
public final class ActionClock {
    private static final Key<Slicing> STEP = Key.optional(
                    "step",
                    TimeSettings.LENGTH,
                    "The unit in which delays are counted. With a plain number, the times and `maxDelay` are plain"
                            + " numbers too.")
            .shownAs("a snapshot, or else a day");

    private static final Key<Slicing> MAX_DELAY = Key.optional(
            "maxDelay",
            TimeSettings.LENGTH,
            "An adoption that comes more than this long after a neighbour's was not caused by it.");

    public static final List<Key<?>> KEYS = List.of(
            MAX_DELAY,
            STEP,
            TimeSettings.FROM,
            TimeSettings.TO,
            TimeSettings.TIME_UNIT,
            TimeSettings.TIME_FORMAT,
            TimeSettings.TIME_ZONE.shownAs("the projection's"),
            TimeSettings.ON_INVALID_TIME);

    private static final double MICROS_PER_SECOND = 1e6;

    // Guarantee: a whole number of months, or of days across a clock change, is that many steps and not one more.
    private static final Duration SLACK_OF_MONTHS = Duration.ofDays(2);
    private static final Duration SLACK_OF_DAYS = Duration.ofHours(1);

    public final TimeSettings settings;
    private final @Nullable Slicing maxDelay;

    /** Each adoption's time as a number, or NaN if it lies outside the window. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Reading(double[] times, LogClock clock) {}

    /**
     * @param ofContacts null if the contacts have no times
     * @param ofProjection the projection's own keys, with their defaults
     */
    public ActionClock(ConfigReader config, @Nullable TimeSettings ofContacts, Map<String, Object> ofProjection) {
        Slicing step;
        if (!config.has(STEP) && ofContacts != null && ofContacts.slicing instanceof Slicing.ByCount) {
            step = ofContacts.slicing;
        } else {
            config.fillIn(STEP, inForce(TimeSettings.SNAPSHOT_DURATION, ofProjection));
            step = config.get(STEP);
        }
        if (!(step instanceof Slicing.ByNumber)) {
            config.fillIn(TimeSettings.TIME_ZONE, inForce(TimeSettings.TIME_ZONE, ofProjection));
        }
        settings = new TimeSettings(config, step, STEP.name());
        maxDelay = config.orNull(MAX_DELAY);
        if (!(step instanceof Slicing.ByCount)) {
            requireMaxDelayFor(settings.isPlain());
            if (ofContacts != null && !(ofContacts.slicing instanceof Slicing.ByCount)) {
                requireOneKind(settings.isPlain(), ofContacts.isPlain());
            }
        }
    }

    /** Once all the times have been collected. */
    public Reading read(ContactTimes collected, Clock ofContacts, Consumer<String> warnings) {
        Axis axis = collected.settleAxis(warnings);
        double[] times = collected.startsOn(axis);
        double latest = Double.NEGATIVE_INFINITY;
        for (double time : times) {
            latest = time > latest ? time : latest;
        }
        if (latest == Double.NEGATIVE_INFINITY) {
            return new Reading(times, new LogClock(latest, 1, 0, null));
        }
        requireMaxDelayFor(axis instanceof Axis.Plain);
        if (ofContacts.axis() != null) {
            requireOneKind(axis instanceof Axis.Plain, ofContacts.isPlain());
        }
        double end = settings.to == null ? latest : Math.nextDown(axis.number(axis.tick(settings.to)));
        return new Reading(times, new LogClock(end, step(ofContacts), slack(), endOfTry(axis)));
    }

    private static Object inForce(Key<?> key, Map<String, Object> ofProjection) {
        return ofProjection.getOrDefault(
                key.name(), Objects.requireNonNull(key.whenAbsent().value()));
    }

    private double step(Clock ofContacts) {
        if (settings.slicing instanceof Slicing.ByCalendar calendar) {
            return calendar.length().approximateSeconds() * MICROS_PER_SECOND;
        }
        if (settings.slicing instanceof Slicing.ByNumber number) {
            return number.length().doubleValue();
        }
        int snapshots = ofContacts.timeline().snapshotCount();
        double slice = snapshots == 0 ? 0 : (ofContacts.startOf(snapshots) - ofContacts.startOf(0)) / snapshots;
        // Contacts that all fell in one instant give no length.
        return slice > 0 ? slice : ofContacts.isPlain() ? 1 : micros(Duration.ofDays(1));
    }

    private double slack() {
        Period calendar = settings.slicing instanceof Slicing.ByCalendar step
                ? step.length().calendar()
                : Period.ZERO;
        if (calendar.toTotalMonths() > 0) {
            return micros(SLACK_OF_MONTHS);
        }
        return calendar.isZero() || settings.zone.getRules().isFixedOffset() ? 0 : micros(SLACK_OF_DAYS);
    }

    private @Nullable DoubleUnaryOperator endOfTry(Axis axis) {
        if (maxDelay instanceof Slicing.ByNumber number) {
            double length = number.length().doubleValue();
            // Decimal arithmetic puts 0.8 within 0.7 of 0.1.
            return time -> time == Math.rint(time) && length == Math.rint(length)
                    ? time + length
                    : BigDecimal.valueOf(time).add(number.length()).doubleValue();
        }
        return maxDelay instanceof Slicing.ByCalendar calendar
                ? time -> later((Axis.Calendar) axis, time, calendar.length())
                : null;
    }

    private static double later(Axis.Calendar axis, double time, CalendarDuration length) {
        try {
            return (double) Moment.of(axis.display((long) time)
                            .plus(length.calendar())
                            .plus(length.time())
                            .toInstant())
                    .bits();
        } catch (DateTimeException | ArithmeticException pastTheCalendar) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static double micros(Duration length) {
        return (double) length.toSeconds() * MICROS_PER_SECOND;
    }

    private void requireMaxDelayFor(boolean plainTimes) {
        if (maxDelay != null && maxDelay instanceof Slicing.ByNumber != plainTimes) {
            throw new InfluenceException(
                    plainTimes
                            ? "`maxDelay` must be a plain number, as the times and the `step` are."
                            : "`maxDelay` is a plain number, but the times are dates. Give it as a Duration, such as"
                                    + " 'P30D'. If the times are years or rounds, give `step` as a plain number too.");
        }
    }

    private static void requireOneKind(boolean plainAdoptions, boolean plainContacts) {
        if (plainAdoptions && !plainContacts) {
            throw new InfluenceException(
                    "The adoptions' times are read as plain numbers, but the contacts' as dates, so they cannot be compared."
                            + " If both are years or rounds, give `snapshotDuration` as a plain number too."
                            + " If both are dates, give `step` as a Duration, and set `timeUnit` for those that are numbers.");
        }
        if (plainContacts && !plainAdoptions) {
            throw new InfluenceException(
                    "The contacts' times are read as plain numbers, but the adoptions' as dates, so they cannot be compared."
                            + " If both are years or rounds, give `step` as a plain number too."
                            + " If both are dates, give `snapshotDuration` as a Duration. If they are of two kinds, project the contacts without their times.");
        }
    }
}
