package org.temporalinfluence.neo4j.projection.time;

import java.math.BigDecimal;
import java.time.Instant;

/** A time value as read: an instant, or a number whose meaning is known only once all values have been seen. */
record Moment(Kind kind, long bits) {
    /** What the bits hold. */
    enum Kind {
        MICROS_SINCE_1970,
        INTEGER,
        DECIMAL,
        /** The end of something that still holds. */
        NEVER
    }

    static final Moment NEVER = new Moment(Kind.NEVER, Long.MAX_VALUE);

    static Moment of(Instant instant) {
        return new Moment(
                Kind.MICROS_SINCE_1970,
                Math.addExact(Math.multiplyExact(instant.getEpochSecond(), 1_000_000), instant.getNano() / 1_000));
    }

    static Moment of(long integer) {
        return new Moment(Kind.INTEGER, integer);
    }

    static Moment of(double decimal) {
        return new Moment(Kind.DECIMAL, Double.doubleToLongBits(decimal));
    }

    /** The number as a user would write it, without an exponent unless it is huge or tiny. */
    static String plain(double number) {
        return Math.abs(number) < 1e30 && (number == 0 || Math.abs(number) > 1e-9)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }

    boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.DECIMAL;
    }

    double number() {
        return kind == Kind.DECIMAL ? Double.longBitsToDouble(bits) : (double) bits;
    }
}
