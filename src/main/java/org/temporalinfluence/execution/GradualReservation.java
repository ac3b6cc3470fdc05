package org.temporalinfluence.execution;

import org.temporalinfluence.Internal;

/** Grows a reservation by many small amounts, few of which have to take the budget's lock. Not thread-safe. */
@Internal
public final class GradualReservation {
    /** Tuning: the bytes that are reserved ahead of need. */
    public static final int RESERVED_AT_ONCE = 1 << 16;

    private final MemoryBudget.Reservation memory;
    private long bytesAhead;

    public GradualReservation(MemoryBudget.Reservation memory) {
        this.memory = memory;
    }

    public void grow(long bytes) {
        if (bytes > bytesAhead) {
            memory.grow(bytes + RESERVED_AT_ONCE);
            bytesAhead += bytes + RESERVED_AT_ONCE;
        }
        bytesAhead -= bytes;
    }

    /** Gives back so many bytes, and all that were reserved ahead. */
    public void release(long bytes) {
        memory.release(bytes + bytesAhead);
        bytesAhead = 0;
    }
}
