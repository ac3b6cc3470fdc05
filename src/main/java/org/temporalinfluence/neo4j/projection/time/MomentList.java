package org.temporalinfluence.neo4j.projection.time;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Moments in primitive arrays. */
final class MomentList {
    static final int BYTES_PER_MOMENT = 9;

    private static final Moment.Kind[] KINDS = Moment.Kind.values();

    private final ByteArrayList kinds = new ByteArrayList();
    private final LongArrayList bits = new LongArrayList();

    @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this class.
    void add(Moment moment) {
        kinds.add((byte) moment.kind().ordinal());
        bits.add(moment.bits());
    }

    int size() {
        return bits.size();
    }

    Moment get(int index) {
        return new Moment(KINDS[kinds.getByte(index)], bits.getLong(index));
    }
}
