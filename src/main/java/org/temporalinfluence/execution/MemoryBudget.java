package org.temporalinfluence.execution;

import java.util.Locale;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;

/** The heap that projections and running jobs may hold between them. Large arrays are reserved before they exist. */
@Internal
public final class MemoryBudget {
    private static final double SHARE_OF_HEAP = 0.6;
    /** In a small heap, the database itself needs more than the other share. */
    private static final long LEAST_LEFT_BYTES = 256 << 20;

    private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

    public static final MemoryBudget OF_THIS_JVM = ofHeap(Runtime.getRuntime().maxMemory());

    private final long capacity;
    private long reserved;

    public MemoryBudget(long capacity) {
        this.capacity = capacity;
    }

    public static MemoryBudget ofHeap(long bytes) {
        return new MemoryBudget(
                Math.max(bytes / 4, Math.min((long) (bytes * SHARE_OF_HEAP), bytes - LEAST_LEFT_BYTES)));
    }

    public synchronized long available() {
        return capacity - reserved;
    }

    /** An empty reservation; {@code remedy} tells the user how to need less if it cannot grow. */
    public Reservation open(String purpose, String remedy) {
        return new Reservation(purpose, remedy);
    }

    public static String describe(long bytes) {
        int unit = bytes < 1024 ? 0 : (63 - Long.numberOfLeadingZeros(bytes)) / 10;
        return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", bytes / Math.pow(1024, unit), UNITS[unit]);
    }

    /** A part of the budget, held until closed. Safe to share between threads. */
    @Internal
    public final class Reservation implements AutoCloseable {
        private final String purpose;
        private final String remedy;
        private long held;

        private Reservation(String purpose, String remedy) {
            this.purpose = purpose;
            this.remedy = remedy;
        }

        public void grow(long bytes) {
            synchronized (MemoryBudget.this) {
                if (bytes > available()) {
                    throw new InfluenceException("Not enough memory for " + purpose + ": it needs at least "
                            + describe(held + bytes) + ", and " + describe(held + available()) + " of the budget of "
                            + describe(capacity) + " is free. " + remedy
                            + " Dropping projections or enlarging the heap helps too.");
                }
                held += bytes;
                reserved += bytes;
            }
        }

        /** Fails as {@link #grow} would, but keeps nothing. */
        public void require(long bytes) {
            synchronized (MemoryBudget.this) {
                grow(bytes);
                release(bytes);
            }
        }

        public long held() {
            synchronized (MemoryBudget.this) {
                return held;
            }
        }

        public void release(long bytes) {
            synchronized (MemoryBudget.this) {
                long freed = Math.min(bytes, held);
                held -= freed;
                reserved -= freed;
            }
        }

        @Override
        public void close() {
            release(Long.MAX_VALUE);
        }
    }
}
