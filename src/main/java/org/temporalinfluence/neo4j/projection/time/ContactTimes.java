package org.temporalinfluence.neo4j.projection.time;

import java.util.ArrayList;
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

    private record Stay(Moment start, Moment end, OpenEnds.Meaning meaning) {
        Stay(Moment start, Moment end) {
            this(start, end, OpenEnds.Meaning.AS_GIVEN);
        }

        Stay onCalendar() {
            return meaning == OpenEnds.Meaning.AS_GIVEN ? this : new Stay(start, Moment.NEVER);
        }
    }

    /** Ticks from the first to the last, both included. */
    private record Range(long first, long last) {
        boolean overlaps(Range other) {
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
     * Takes one relationship's times, all or none, and returns the number of contacts kept. Those that surely lie outside
     * the window are not, so that a short window on a long history stays small.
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
        List<Stay> stays = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            stays.add(read(times.get(i), endTimes == null ? end : endTimes.get(i)));
        }
        return stays.stream().mapToInt(this::keep).sum();
    }

    /** Lets a time that is no contact help to fix the unit. */
    public void note(@Nullable Object time) throws InvalidTime {
        axisFinder.note(settings.read(time));
    }

    /** Fixes the unit and the snapshots. {@code reserve} is told the bytes needed before they are allocated. */
    public Placement settle(LongConsumer reserve, Consumer<String> warnings) {
        Axis axis = axisFinder.find();
        axisFinder.doubt().ifPresent(warnings);
        Optional.ofNullable(settings.format).flatMap(TimeFormat::doubt).ifPresent(warnings);
        Range window = window(axis);
        if (settings.from != null && settings.to != null && window.first > window.last) {
            throw new InfluenceException("`from` must be before `to`, but they were " + axis.display(window.first)
                    + " and " + axis.display(window.last + 1) + ".");
        }
        settleOpenEnds(axis, window, warnings);
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        long end = Long.MIN_VALUE;
        for (int contact = 0; contact < starts.size(); contact++) {
            Range range = range(stay(contact), axis);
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
            return new Placement(Clock.EMPTY, axis, window, 0);
        }
        first = startsExactly ? window.first : first;
        last = endsExactly ? window.last : Math.max(first, last);
        end = endsExactly ? window.last + 1 : Math.max(last, end);
        Slicing.Extent extent = new Slicing.Extent(axis, first, last, end, startsExactly, endsExactly);
        return new Placement(
                new Clock(settings.slicing.cut(extent, reserve), axis, settings.slicing), axis, window, last);
    }

    /** The snapshots of the contacts, by the order in which they were kept. */
    public final class Placement {
        private final Clock clock;
        private final Axis axis;
        private final Range window;

        private final long lastSeen;

        private Placement(Clock clock, Axis axis, Range window, long lastSeen) {
            this.lastSeen = lastSeen;
            this.clock = clock;
            this.axis = axis;
            this.window = window;
        }

        public Clock clock() {
            return clock;
        }

        /** A contact that lasts has none. */
        public int phase(int contact, int snapshot) {
            return hasEnds
                    ? TemporalGraphBuilder.NO_PHASE
                    : clock.phaseOf(axis.tick(stay(contact).start()), snapshot);
        }

        /** The phase of the last snapshot in which the window or the data ends. */
        public int lastSeenPhase() {
            return clock.phaseOf(lastSeen, Math.max(0, clock.timeline().snapshotCount() - 1));
        }

        /** The first snapshot that the contact touches, or −1 if it lies outside the window. */
        public int firstSnapshot(int contact) {
            Range range = range(stay(contact), axis);
            return range.overlaps(window) ? clock.timeline().snapshotOf(range.first) : -1;
        }

        /** The number of snapshots that a contact in the window touches. */
        public int snapshotsTouched(int contact, int firstSnapshot) {
            return hasEnds ? clock.timeline().snapshotOf(range(stay(contact), axis).last) - firstSnapshot + 1 : 1;
        }
    }

    private void settleOpenEnds(Axis axis, Range window, Consumer<String> warnings) {
        if (axis instanceof Axis.Plain) {
            heldOpen.andNot(openOnCalendar);
        } else {
            openOnCalendar.stream().forEach(contact -> ends.set(contact, Moment.NEVER));
        }
        long open = heldOpen.stream()
                .filter(contact -> range(stay(contact), axis).overlaps(window))
                .count();
        if (open > 0) {
            warnings.accept("Read " + open + (open == 1 ? " end time" : " end times")
                    + " as \"still holds\", like a missing end, for being the largest integer or after the year 2200.");
        }
    }

    private Stay read(@Nullable Object time, @Nullable Object end) throws InvalidTime {
        Moment start = settings.read(time);
        if (!hasEnds) {
            return new Stay(start, start);
        }
        if (end == null || (end instanceof String text && text.isBlank())) {
            return new Stay(start, Moment.NEVER);
        }
        if (OpenEnds.isEndless(end)) {
            return new Stay(start, Moment.NEVER, OpenEnds.Meaning.STILL_HOLDS);
        }
        Moment stop = settings.parser.parse(end);
        OpenEnds.Meaning meaning = openEnds.meaningOf(start, stop);
        if (meaning != OpenEnds.Meaning.AS_GIVEN) {
            return new Stay(start, stop.isNumber() ? stop : Moment.NEVER, meaning);
        }
        if (axisFinder.isBefore(settings.checked(stop), start)) {
            throw new InvalidTime("It ends before it starts.");
        }
        return new Stay(start, stop);
    }

    private int keep(Stay stay) {
        Stay longest = stay.onCalendar();
        axisFinder.note(longest.start);
        axisFinder.note(longest.end);
        if (settings.hasWindow()) {
            Axis axis = axisFinder.provisionalFor(longest.end.isNumber() ? longest.end : longest.start);
            if (axis != null && !range(longest, axis).overlaps(window(axis))) {
                return 0;
            }
        }
        if (stay.meaning != OpenEnds.Meaning.AS_GIVEN) {
            heldOpen.set(starts.size(), stay.meaning == OpenEnds.Meaning.STILL_HOLDS);
            openOnCalendar.set(starts.size(), stay.end.isNumber());
        }
        starts.add(stay.start);
        if (hasEnds) {
            ends.add(stay.end);
        }
        return 1;
    }

    private Stay stay(int contact) {
        Moment start = starts.get(contact);
        return new Stay(start, hasEnds ? ends.get(contact) : start);
    }

    /** A stay of no length still happens at its instant. */
    private static Range range(Stay stay, Axis axis) {
        long first = axis.tick(stay.start);
        return new Range(
                first,
                stay.end.kind() == Moment.Kind.NEVER ? Long.MAX_VALUE : Math.max(first, axis.tick(stay.end) - 1));
    }

    private Range window(Axis axis) {
        return new Range(
                settings.from == null ? Long.MIN_VALUE : axis.tick(settings.from),
                settings.to == null ? Long.MAX_VALUE : axis.tick(settings.to) - 1);
    }
}
