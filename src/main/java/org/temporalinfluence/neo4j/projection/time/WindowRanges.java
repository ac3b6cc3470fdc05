package org.temporalinfluence.neo4j.projection.time;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A projection's window as ranges of stored values. An index sorts each kind of value apart, and Cypher compares no two
 * kinds, so the window takes a range for each. They hold every start that can lie in the window, and next to no other.
 */
public final class WindowRanges {
    /** Wider than any time that a projection can hold. */
    private static final ZonedDateTime EARLIEST = ZonedDateTime.of(-300_000, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);

    private static final ZonedDateTime LATEST = EARLIEST.withYear(300_000);

    public static final IndexRange ALL_NUMBERS = new IndexRange(-Double.MAX_VALUE, Double.POSITIVE_INFINITY);
    public static final IndexRange ALL_TEXTS = new IndexRange("", Character.toString(Character.MAX_CODE_POINT));
    public static final List<IndexRange> ALL_DATES = List.of(
            new IndexRange(EARLIEST, LATEST),
            new IndexRange(EARLIEST.toLocalDateTime(), LATEST.toLocalDateTime()),
            new IndexRange(EARLIEST.toLocalDate(), LATEST.toLocalDate()));

    /** A list sorts by its first element, which says nothing of the others. */
    private static final List<IndexRange> ALL_LISTS = Stream.concat(
                    ALL_DATES.stream(), Stream.of(ALL_NUMBERS, ALL_TEXTS))
            .map(range -> new IndexRange(List.of(range.from()), List.of(range.to())))
            .toList();

    private static final DateTimeFormatter ISO_DIGITS = DateTimeFormatter.ofPattern("uuuuMMdd");

    /** Guarantee: no time in the window is missed for the rounding between a 64-bit integer and a float. */
    private static final double RELATIVE_MARGIN = 1e-15;

    private static final double LARGEST_EXACT_FLOAT = 0x1p53;

    private final TimeSettings settings;
    private final @Nullable Moment from;
    private final @Nullable Moment to;

    // The bounds as dates, or null for a number that no unit puts on the calendar.
    private final @Nullable ZonedDateTime first;
    private final @Nullable ZonedDateTime end;

    /** From a value to before another of the same kind. */
    public record IndexRange(Object from, Object to) {}

    /** A relationship that has an end can start any time before the window. */
    public WindowRanges(TimeSettings settings, boolean hasEnds) {
        this.settings = settings;
        from = hasEnds ? null : settings.from;
        to = settings.to;
        first = from == null ? EARLIEST : dateOf(from);
        end = to == null ? LATEST : dateOf(to);
    }

    /** No value is in two of them. */
    public List<IndexRange> all() {
        return Stream.of(ofDates(), settings.numbersSortByTime() ? ofNumbers() : List.<IndexRange>of(), ALL_LISTS)
                .flatMap(List::stream)
                .toList();
    }

    /** With equal slices, the least number in the data decides whether all are dates or plain numbers. */
    public boolean dependsOnLeastNumber() {
        return settings.slicing instanceof Slicing.ByCount
                && settings.unit == EpochUnit.AUTO
                && settings.format == null
                && boundsAreNumbers();
    }

    private List<IndexRange> ofDates() {

        if (settings.isPlain() || first == null || end == null) {
            return List.of();
        }
        boolean endsAtMidnight = end.toLocalDate().atStartOfDay(end.getZone()).isEqual(end);
        return List.of(
                // One instant in two zones sorts by its offset.
                new IndexRange(first.minusNanos(1), end.withZoneSameInstant(ZoneOffset.MIN)),
                new IndexRange(Collections.min(localTimesAt(first)), Collections.max(localTimesAt(end))),
                new IndexRange(first.toLocalDate(), end.toLocalDate().plusDays(endsAtMidnight ? 0 : 1)));
    }

    /** Around a clock change, local times are not in the order of their instants. */
    private static List<LocalDateTime> localTimesAt(ZonedDateTime time) {
        return Stream.of(time.minusDays(1), time, time.plusDays(1))
                .map(near -> LocalDateTime.ofInstant(time.toInstant(), near.getOffset()))
                .toList();
    }

    private List<IndexRange> ofNumbers() {
        TimeFormat digits = settings.formatOfNumbers();
        List<IndexRange> ranges = new ArrayList<>();
        if (digits != null) {
            // Eight digits that do not fit the format are read as ISO-8601.
            Stream.of(digits.formatter, ISO_DIGITS).map(this::spelt).forEach(ranges::add);
        } else {
            if (settings.unit != EpochUnit.AUTO || boundsAreNumbers()) {
                ranges.add(counted(settings.unit, from, to));
            }
            if (settings.unit == EpochUnit.AUTO && !settings.isPlain()) {
                ranges.addAll(ofAnyUnit());
            }
        }
        return withoutOverlaps(ranges);
    }

    private static List<IndexRange> withoutOverlaps(List<IndexRange> ofNumbers) {
        List<IndexRange> apart = new ArrayList<>();
        double covered = -Double.MAX_VALUE;
        for (IndexRange range : ofNumbers.stream()
                .sorted(Comparator.comparingDouble(range -> (double) range.from()))
                .toList()) {
            double start = Math.max(covered, (double) range.from());
            if (start < (double) range.to()) {
                apart.add(new IndexRange(start, range.to()));
                covered = (double) range.to();
            }
        }
        return apart;
    }

    /**
     * The window in every unit, each of which has the numbers of 1973 to 2200 to itself. A window that reaches past
     * those years takes the numbers between the units too. A mix of units is then the error that it is in a scan.
     */
    private List<IndexRange> ofAnyUnit() {

        if (first == null || end == null) {
            return List.of();
        }
        boolean startsEarly = first.toEpochSecond() < EpochUnit.SECONDS.earliest();
        boolean endsLate = end.toEpochSecond() > EpochUnit.SECONDS.latest();
        List<IndexRange> ranges = new ArrayList<>();
        double gapStart = -Double.MAX_VALUE;
        for (EpochUnit unit : EpochUnit.REAL) {
            if (startsEarly || (endsLate && unit != EpochUnit.SECONDS)) {
                ranges.add(new IndexRange(gapStart, unit.earliest()));
            }
            gapStart = Math.nextUp(unit.latest());
            IndexRange window = counted(
                    unit,
                    from == null ? null : Moment.of(first.toInstant()),
                    to == null ? null : Moment.of(end.toInstant()));
            ranges.add(new IndexRange(
                    Math.max(unit.earliest(), (double) window.from()), Math.min(gapStart, (double) window.to())));
        }
        if (endsLate) {
            ranges.add(new IndexRange(gapStart, Double.POSITIVE_INFINITY));
        }
        return ranges;
    }

    private IndexRange spelt(DateTimeFormatter digits) {
        return new IndexRange(
                from == null || first == null ? 0.0 : lowered(spell(digits, Collections.min(localTimesAt(first))), 0),
                to == null || end == null
                        ? Double.POSITIVE_INFINITY
                        : raised(spell(digits, Collections.max(localTimesAt(end))) + 1));
    }

    private static double spell(DateTimeFormatter digits, LocalDateTime time) {
        return time.getYear() < 1 ? 0 : Double.parseDouble(digits.format(time));
    }

    private IndexRange counted(EpochUnit unit, @Nullable Moment first, @Nullable Moment end) {
        // Times are cut to whole microseconds before they are compared.
        double microsecond = settings.isPlain() ? 0 : Math.max(1e-6, unit.perSecond() / 1e6);
        return new IndexRange(
                first == null ? -Double.MAX_VALUE : lowered(count(first, unit), microsecond),
                end == null ? Double.POSITIVE_INFINITY : raised(count(end, unit)));
    }

    private static double count(Moment bound, EpochUnit unit) {
        if (bound.isNumber()) {
            return bound.number();
        }
        return BigDecimal.valueOf(bound.bits(), 6)
                .multiply(BigDecimal.valueOf(unit.perSecond()))
                .doubleValue();
    }

    private static double lowered(double bound, double margin) {
        // One step further, as an index sorts −0 before 0.
        return Math.nextDown(bound - margin - Math.abs(bound) * RELATIVE_MARGIN);
    }

    private static double raised(double bound) {
        return Math.abs(bound) < LARGEST_EXACT_FLOAT ? bound : bound + Math.abs(bound) * RELATIVE_MARGIN;
    }

    /** Null for a number that no unit puts on the calendar. */
    private @Nullable ZonedDateTime dateOf(Moment bound) {
        boolean needsUnit = bound.isNumber() && bound.number() != 0 && settings.unit == EpochUnit.AUTO;
        EpochUnit unit = needsUnit ? EpochUnit.fitting(bound.number()) : settings.unit;
        if (unit == null) {
            return null;
        }
        Axis.Calendar calendar = new Axis.Calendar(unit, settings.zone);
        return calendar.display(calendar.tick(bound));
    }

    private boolean boundsAreNumbers() {
        return (settings.from == null || settings.from.isNumber()) && (to == null || to.isNumber());
    }
}
