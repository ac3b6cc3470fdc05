package org.temporalinfluence.neo4j.projection.time;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Moments in primitive arrays. */
final class MomentList {
    static final int BYTES_PER_MOMENT = 9;

    private static final Moment.Kind[] KINDS = Moment.Kind.values();

    private final ByteArrayList kinds = new ByteArrayList();
    private final LongArrayList bits = new LongArrayList();

    void add(Moment moment) {
        kinds.add(kindOf(moment));
        bits.add(moment.bits());
    }

    void set(int index, Moment moment) {
        kinds.set(index, kindOf(moment));
        bits.set(index, moment.bits());
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this class.
    private static byte kindOf(Moment moment) {
        return (byte) moment.kind().ordinal();
    }

    int size() {
        return bits.size();
    }

    Moment get(int index) {
        return new Moment(KINDS[kinds.getByte(index)], bits.getLong(index));
    }
}
