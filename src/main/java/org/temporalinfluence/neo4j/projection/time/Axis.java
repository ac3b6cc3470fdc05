package org.temporalinfluence.neo4j.projection.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** Maps moments to ticks, which sort as they do, and ticks back to values for Cypher. */
sealed interface Axis {
    long tick(Moment moment);

    Object display(long tick);

    /** In microseconds since 1970, or as a plain number. */
    double number(long tick);

    /** In microseconds, or in plain numbers. */
    double between(long earlier, long later);

    /** Ticks are microseconds since 1970. */
    record Calendar(EpochUnit unit, ZoneId zone) implements Axis {
        @Override
        public long tick(Moment moment) {
            return switch (moment.kind()) {
                case MICROS_SINCE_1970, NEVER -> moment.bits();
                case INTEGER -> unit.toMicros(moment.bits());
                case DECIMAL -> unit.toMicros(moment.number());
            };
        }

        @Override
        public double between(long earlier, long later) {
            return (double) (later - earlier);
        }

        @Override
        public double number(long tick) {
            return (double) tick;
        }

        @Override
        public ZonedDateTime display(long tick) {
            return Instant.EPOCH.plus(tick, ChronoUnit.MICROS).atZone(zone);
        }
    }

    /** Times are plain numbers, and a tick is a double's bits, rearranged to sort as a long. */
    record Plain() implements Axis {
        @Override
        public long tick(Moment moment) {
            return moment.isNumber() ? tickOf(moment.number()) : moment.bits();
        }

        @Override
        public Object display(long tick) {
            double number = numberOf(tick);
            return number == Math.rint(number) && Math.abs(number) < 0x1p63 ? (Object) (long) number : (Object) number;
        }

        @Override
        public double between(long earlier, long later) {
            return numberOf(later) - numberOf(earlier);
        }

        @Override
        public double number(long tick) {
            return numberOf(tick);
        }

        static long tickOf(double number) {
            // Adding zero turns −0 into 0.
            return flipNegative(Double.doubleToLongBits(number + 0.0));
        }

        static double numberOf(long tick) {
            return Double.longBitsToDouble(flipNegative(tick));
        }

        private static long flipNegative(long bits) {
            return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
        }
    }
}
