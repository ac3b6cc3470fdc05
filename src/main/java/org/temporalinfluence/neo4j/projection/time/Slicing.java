package org.temporalinfluence.neo4j.projection.time;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.neo4j.config.CalendarDuration;

/** A way to cut a period into snapshots. */
sealed interface Slicing {
    /** Tuning: more snapshots than this are refused as a likely slip in the settings, before they take memory. */
    int MOST_SNAPSHOTS = 5_000_000;

    /**
     * The ticks to cut, both included.
     *
     * @param startsExactly the user gave the start, so it is not moved to a round time
     * @param endsExactly the user gave the end, so the last snapshot stops there
     * @param end {@code last} if an event happens then, or else the tick after it
     */
    record Extent(Axis axis, long first, long last, long end, boolean startsExactly, boolean endsExactly) {}

    /** {@code reserve} is told the bytes needed before they are allocated. */
    Timeline cut(Extent extent, LongConsumer reserve);

    /** Where one more snapshot would end, as a Cypher value. */
    Object endOfNext(Axis axis, Timeline timeline);

    /** Snapshots of one length on the calendar. */
    record ByCalendar(CalendarDuration length) implements Slicing {
        @Override
        public Object endOfNext(Axis axis, Timeline timeline) {
            return ((Axis.Calendar) axis)
                    .display(timeline.boundary(timeline.snapshotCount()))
                    .plus(length.calendar())
                    .plus(length.time());
        }

        @Override
        public Timeline cut(Extent extent, LongConsumer reserve) {
            ZonedDateTime first = ((Axis.Calendar) extent.axis()).display(extent.first());
            double count = ((double) extent.last() - extent.first()) / 1e6 / length.approximateSeconds();
            try {
                ZonedDateTime start = extent.startsExactly() ? first : roundDown(first);
                return stepThrough(extent, count, reserve, step -> boundary(start, step));
            } catch (DateTimeException | ArithmeticException e) {
                throw new InfluenceException("`snapshotDuration` runs off the end of the calendar. Use a shorter one.");
            }
        }

        private long boundary(ZonedDateTime start, int step) {
            // Counting from the start keeps the 31st after a short month.
            Period calendar = length.calendar().multipliedBy(step);
            // Where a clock change skipped the first midnight, later days still start at theirs.
            boolean atStartOfDay =
                    start.toLocalDate().atStartOfDay(start.getZone()).isEqual(start);
            ZonedDateTime day = atStartOfDay
                    ? start.toLocalDate().plus(calendar).atStartOfDay(start.getZone())
                    : start.plus(calendar);
            return Moment.of(day.toInstant().plus(length.time().multipliedBy(step)))
                    .bits();
        }

        private ZonedDateTime roundDown(ZonedDateTime time) {
            Period calendar = length.calendar();
            LocalDate date = time.toLocalDate();
            if (calendar.isZero()) {
                long localMicros =
                        Moment.of(time.toInstant()).bits() + time.getOffset().getTotalSeconds() * 1_000_000L;
                long lengthMicros = Moment.of(Instant.EPOCH.plus(length.time())).bits();
                return time.minus(Math.floorMod(localMicros, lengthMicros), ChronoUnit.MICROS);
            } else if (calendar.toTotalMonths() > 0) {
                date = calendar.toTotalMonths() % 12 == 0 ? date.withDayOfYear(1) : date.withDayOfMonth(1);
            } else if (length.isWholeWeeks()) {
                date = date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
            }
            return date.atStartOfDay(time.getZone());
        }
    }

    /**
     * Snapshots of one length on an axis of plain numbers. Decimal arithmetic puts 0.3 on a boundary of steps of 0.1.
     */
    record ByNumber(BigDecimal length) implements Slicing {
        @Override
        public Object endOfNext(Axis axis, Timeline timeline) {
            return axis.display(Axis.Plain.tickOf(decimal(timeline.boundary(timeline.snapshotCount()))
                    .add(length)
                    .doubleValue()));
        }

        @Override
        public Timeline cut(Extent extent, LongConsumer reserve) {
            BigDecimal first = decimal(extent.first());
            BigDecimal start = extent.startsExactly()
                    ? first
                    : first.divide(length, 0, RoundingMode.FLOOR).multiply(length);
            double count = decimal(extent.last()).subtract(first).doubleValue() / length.doubleValue();
            return stepThrough(
                    extent,
                    count,
                    reserve,
                    step -> Axis.Plain.tickOf(
                            start.add(length.multiply(BigDecimal.valueOf(step))).doubleValue()));
        }
    }

    /** A number of equal slices. A period of one instant gets one. */
    record ByCount(int count) implements Slicing {
        @Override
        public Object endOfNext(Axis axis, Timeline timeline) {
            long end = timeline.boundary(timeline.snapshotCount());
            double slice = axis.between(timeline.boundary(0), end) / timeline.snapshotCount();
            return axis.display(
                    axis instanceof Axis.Plain
                            ? Axis.Plain.tickOf(Axis.Plain.numberOf(end) + slice)
                            : end + Math.round(slice));
        }

        @Override
        public Timeline cut(Extent extent, LongConsumer reserve) {
            long end = extent.end();
            int slices = end == extent.first() ? 1 : count;
            reserve.accept(8L * slices);
            boolean plain = extent.axis() instanceof Axis.Plain;
            BigDecimal start = plain ? decimal(extent.first()) : BigDecimal.valueOf(extent.first());
            BigDecimal whole = (plain ? decimal(end) : BigDecimal.valueOf(end)).subtract(start);
            long[] boundaries = new long[slices + 1];
            for (int slice = 0; slice <= slices; slice++) {
                BigDecimal boundary = start.add(whole.multiply(BigDecimal.valueOf(slice))
                        .divide(BigDecimal.valueOf(slices), MathContext.DECIMAL128));
                boundaries[slice] = plain
                        ? Axis.Plain.tickOf(boundary.doubleValue())
                        : boundary.setScale(0, RoundingMode.CEILING).longValue();
            }
            return new Timeline(boundaries);
        }
    }

    private static BigDecimal decimal(long plainTick) {
        return BigDecimal.valueOf(Axis.Plain.numberOf(plainTick));
    }

    private static Timeline stepThrough(
            Extent extent, double expectedCount, LongConsumer reserve, IntToLongFunction boundary) {
        if (expectedCount > MOST_SNAPSHOTS) {
            throw tooMany(extent, "about " + Moment.plain(Math.rint(expectedCount)));
        }
        reserve.accept(24L * (long) expectedCount);
        LongArrayList boundaries = new LongArrayList();
        do {
            if (boundaries.size() > MOST_SNAPSHOTS) {
                throw tooMany(extent, "too many");
            }
            boundaries.add(boundary.applyAsLong(boundaries.size()));
        } while (boundaries.topLong() <= extent.last());
        long fullEnd = boundaries.topLong();
        if (extent.endsExactly()) {
            boundaries.set(boundaries.size() - 1, extent.end());
        }
        return new Timeline(boundaries.toLongArray(), fullEnd);
    }

    private static InfluenceException tooMany(Extent extent, String count) {
        return new InfluenceException("The times from " + extent.axis().display(extent.first()) + " to "
                + extent.axis().display(extent.end()) + " would make " + count + " snapshots, and the limit is "
                + MOST_SNAPSHOTS
                + ". Use a longer `snapshotDuration`, or narrow the period with `from` and `to`.");
    }
}
