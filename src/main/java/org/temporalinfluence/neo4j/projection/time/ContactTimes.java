package org.temporalinfluence.neo4j.projection.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.neo4j.Values;

/** Collects when contacts happened. Once all are known, {@link #settle} gives each its snapshots. */
public final class ContactTimes {
    public static final int BYTES_PER_CONTACT = 2 * MomentList.BYTES_PER_MOMENT;

    private final TimeSettings settings;
    private final boolean hasEnds;
    private final AxisFinder axisFinder;
    private final MomentList starts = new MomentList();
    private final MomentList ends = new MomentList();

    private final OpenEnds openEnds;

    /** The contacts whose end was given, but means that they still hold. */
    private final BitSet heldOpen = new BitSet();

    /** The contacts whose end is a number that counts as none, if the numbers turn out to be dates. */
    private final BitSet openOnCalendar = new BitSet();

    /** When one contact starts and ends, and how its end is to be understood. */
    private record ContactSpan(Moment start, Moment end, OpenEnds.Meaning meaning) {
        ContactSpan(Moment start, Moment end) {
            this(start, end, OpenEnds.Meaning.AS_GIVEN);
        }

        ContactSpan onCalendar() {
            return meaning == OpenEnds.Meaning.AS_GIVEN ? this : new ContactSpan(start, Moment.NEVER);
        }
    }

    /** Ticks from the first to the last, both included. */
    record TickRange(long first, long last) {
        boolean overlaps(TickRange other) {
            return first <= other.last && other.first <= last;
        }
    }

    public ContactTimes(TimeSettings settings, boolean hasEnds) {
        this.settings = settings;
        this.hasEnds = hasEnds;
        axisFinder = new AxisFinder(settings);
        openEnds = new OpenEnds(settings);
    }

    /**
     * Takes one relationship's times, all or none, and returns the number of contacts kept. Those that surely lie
     * outside the window are not, so that a short window on a long history stays small.
     */
    public int add(@Nullable Object time, @Nullable Object end) throws InvalidTime {
        List<?> times = Values.asList(time);
        if (times == null) {
            return keep(read(time, end));
        }
        List<?> endTimes = Values.asList(end);
        if (endTimes != null && endTimes.size() != times.size()) {
            throw new InvalidTime("A list of end times must be as long as its list of times.");
        }
        List<ContactSpan> spans = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            spans.add(read(times.get(i), endTimes == null ? end : endTimes.get(i)));
        }
        return spans.stream().mapToInt(this::keep).sum();
    }

    /** Lets a time that is no contact help to fix the unit. */
    public void note(@Nullable Object time) throws InvalidTime {
        axisFinder.note(settings.read(time));
    }

    /** Fixes the unit and the snapshots. {@code reserve} is told the bytes needed before they are allocated. */
    public Placement settle(LongConsumer reserve, Consumer<String> warnings) {
        Axis axis = settleAxis(warnings);
        TickRange window = window(axis);
        settleOpenEnds(axis, window, warnings);
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        long end = Long.MIN_VALUE;
        for (int contact = 0; contact < starts.size(); contact++) {
            TickRange range = range(span(contact), axis);
            if (range.overlaps(window)) {
                first = Math.min(first, range.first);
                boolean lasts = range.last > range.first && range.last < Long.MAX_VALUE;
                last = Math.max(last, lasts ? range.last : range.first);
                end = Math.max(end, lasts ? range.last + 1 : range.first);
            }
        }
        boolean startsExactly = settings.from != null;
        boolean endsExactly = settings.to != null;
        if (first > last && !(startsExactly && endsExactly)) {
            return new Placement(this, Clock.EMPTY, axis, window, 0);
        }
        first = startsExactly ? window.first : first;
        last = endsExactly ? window.last : Math.max(first, last);
        end = endsExactly ? window.last + 1 : Math.max(last, end);
        Slicing.Extent extent = new Slicing.Extent(axis, first, last, end, startsExactly, endsExactly);
        return new Placement(
                this, new Clock(settings.slicing.cut(extent, reserve), axis, settings.slicing), axis, window, last);
    }

    /** Fixes the unit alone. */
    Axis settleAxis(Consumer<String> warnings) {
        Axis axis = axisFinder.find();
        axisFinder.doubt().ifPresent(warnings);
        Optional.ofNullable(settings.format).flatMap(TimeFormat::doubt).ifPresent(warnings);
        TickRange window = window(axis);
        if (settings.from != null && settings.to != null && window.first > window.last) {
            throw new InfluenceException("`from` must be before `to`, but they were " + axis.display(window.first)
                    + " and " + axis.display(window.last + 1) + ".");
        }
        return axis;
    }

    /** Each contact's time as a number, or NaN if it lies outside the window. */
    double[] startsOn(Axis axis) {
        TickRange window = window(axis);
        double[] numbers = new double[starts.size()];
        Arrays.setAll(numbers, contact -> {
            TickRange range = range(span(contact), axis);
            return range.overlaps(window) ? axis.number(range.first) : Double.NaN;
        });
        return numbers;
    }

    /** The snapshots of the contacts, by the order in which they were kept. */
    public record Placement(ContactTimes times, Clock clock, Axis axis, TickRange window, long lastSeen) {

        /** How far into its snapshot the contact fell. A contact that has an end time has no phase. */
        public int phase(int contact, int snapshot) {
            return times.hasEnds
                    ? TemporalGraphBuilder.NO_PHASE
                    : clock.phaseOf(axis.tick(times.span(contact).start()), snapshot);
        }

        /** The contact's time as the number that a log of adoptions has for it. */
        public double start(int contact) {
            return axis.number(axis.tick(times.starts.get(contact)));
        }

        /** The phase of the last snapshot in which the window or the data ends. */
        public int lastSeenPhase() {
            return clock.phaseOf(lastSeen, Math.max(0, clock.timeline().snapshotCount() - 1));
        }

        /** The first snapshot that the contact touches, or −1 if it lies outside the window. */
        public int firstSnapshot(int contact) {
            TickRange range = range(times.span(contact), axis);
            return range.overlaps(window) ? clock.timeline().snapshotOf(range.first) : -1;
        }

        /** The number of snapshots that a contact in the window touches. */
        public int snapshotsTouched(int contact, int firstSnapshot) {
            return times.hasEnds
                    ? clock.timeline().snapshotOf(range(times.span(contact), axis).last) - firstSnapshot + 1
                    : 1;
        }
    }

    private void settleOpenEnds(Axis axis, TickRange window, Consumer<String> warnings) {
        if (axis instanceof Axis.Plain) {
            heldOpen.andNot(openOnCalendar);
        } else {
            openOnCalendar.stream().forEach(contact -> ends.set(contact, Moment.NEVER));
        }
        long open = heldOpen.stream()
                .filter(contact -> range(span(contact), axis).overlaps(window))
                .count();
        if (open > 0) {
            warnings.accept("Read " + open + (open == 1 ? " end time" : " end times")
                    + " as \"still holds\", like a missing end, for being the largest integer or after the year 2200.");
        }
    }

    private ContactSpan read(@Nullable Object time, @Nullable Object end) throws InvalidTime {
        Moment start = settings.read(time);
        if (!hasEnds) {
            return new ContactSpan(start, start);
        }
        if (end == null || (end instanceof String text && text.isBlank())) {
            return new ContactSpan(start, Moment.NEVER);
        }
        if (OpenEnds.isEndless(end)) {
            return new ContactSpan(start, Moment.NEVER, OpenEnds.Meaning.STILL_HOLDS);
        }
        Moment stop = settings.parser.parse(end);
        OpenEnds.Meaning meaning = openEnds.meaningOf(start, stop);
        if (meaning != OpenEnds.Meaning.AS_GIVEN) {
            return new ContactSpan(start, stop.isNumber() ? stop : Moment.NEVER, meaning);
        }
        if (axisFinder.isBefore(settings.checked(stop), start)) {
            throw new InvalidTime("It ends before it starts.");
        }
        return new ContactSpan(start, stop);
    }

    private int keep(ContactSpan span) {
        ContactSpan longest = span.onCalendar();
        axisFinder.note(longest.start);
        axisFinder.note(longest.end);
        if (settings.hasWindow()) {
            Axis axis = axisFinder.provisionalFor(longest.end.isNumber() ? longest.end : longest.start);
            if (axis != null && !range(longest, axis).overlaps(window(axis))) {
                return 0;
            }
        }
        if (span.meaning != OpenEnds.Meaning.AS_GIVEN) {
            heldOpen.set(starts.size(), span.meaning == OpenEnds.Meaning.STILL_HOLDS);
            openOnCalendar.set(starts.size(), span.end.isNumber());
        }
        starts.add(span.start);
        if (hasEnds) {
            ends.add(span.end);
        }
        return 1;
    }

    private ContactSpan span(int contact) {
        Moment start = starts.get(contact);
        return new ContactSpan(start, hasEnds ? ends.get(contact) : start);
    }

    /** A contact of no length still happens at its instant. */
    private static TickRange range(ContactSpan span, Axis axis) {
        long first = axis.tick(span.start);
        return new TickRange(
                first,
                span.end.kind() == Moment.Kind.NEVER ? Long.MAX_VALUE : Math.max(first, axis.tick(span.end) - 1));
    }

    private TickRange window(Axis axis) {
        return new TickRange(
                settings.from == null ? Long.MIN_VALUE : axis.tick(settings.from),
                settings.to == null ? Long.MAX_VALUE : axis.tick(settings.to) - 1);
    }
}
