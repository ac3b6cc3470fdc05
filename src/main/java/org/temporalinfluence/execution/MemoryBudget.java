package org.temporalinfluence.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;

/**
 * The heap that projections, running jobs and prepared models may hold between them. Large arrays are reserved before
 * they exist, so a call that would not fit is refused before it can harm the database.
 *
 * <p>A prepared model that no job is using counts as free memory: it is evicted as soon as a reservation needs its
 * room. This object is the lock for its reservations and its {@link ModelCache}.
 */
@Internal
public final class MemoryBudget {
    /** Tuning: the rest is for the database, and for garbage that the collector has not reached yet. */
    private static final double SHARE_OF_HEAP = 0.6;
    /** Tuning: in a small heap, the database itself needs more than the other share. */
    private static final long LEAST_LEFT_BYTES = 256 << 20;

    private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

    public static final MemoryBudget OF_THIS_JVM = ofHeap(Runtime.getRuntime().maxMemory());

    private final long capacity;
    private final ModelCache models = new ModelCache(this);
    private long reserved;

    public MemoryBudget(long capacity) {
        this.capacity = capacity;
    }

    public static MemoryBudget ofHeap(long bytes) {
        return new MemoryBudget(
                Math.max(bytes / 4, Math.min((long) (bytes * SHARE_OF_HEAP), bytes - LEAST_LEFT_BYTES)));
    }

    /** What further reservations could get, if need be by evicting every idle model. */
    public synchronized long available() {
        return capacity - reserved - models.bytesInUse();
    }

    public ModelCache models() {
        return models;
    }

    /** An empty reservation; {@code remedy} tells the user how to need less if it cannot grow. */
    public Reservation open(String purpose, String remedy) {
        return new Reservation(purpose, remedy, null);
    }

    public static String describe(long bytes) {
        int unit = bytes < 1024 ? 0 : (63 - Long.numberOfLeadingZeros(bytes)) / 10;
        return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", bytes / Math.pow(1024, unit), UNITS[unit]);
    }

    /** A share of the budget, held until closed. Safe to use from several threads. */
    @Internal
    public final class Reservation implements AutoCloseable {
        private final String purpose;
        private final String remedy;
        private final @Nullable Reservation whole;
        private final List<Reservation> parts = new ArrayList<>();
        private final List<ModelCache.Entry> borrowed = new ArrayList<>();
        private long own;
        private boolean isClosed;

        private Reservation(String purpose, String remedy, @Nullable Reservation whole) {
            this.purpose = purpose;
            this.remedy = remedy;
            this.whole = whole;
        }

        /**
         * An empty reservation within this one. It can be closed by itself, and is closed with this one at the latest.
         */
        public Reservation newPart() {
            synchronized (MemoryBudget.this) {
                Reservation part = new Reservation(purpose, remedy, this);
                parts.add(part);
                return part;
            }
        }

        public void grow(long bytes) {
            synchronized (MemoryBudget.this) {
                require(bytes);
                own += bytes;
                reserved += bytes;
                models.evictDownTo(available());
            }
        }

        /** Fails as {@link #grow} would, but keeps nothing. */
        public void require(long bytes) {
            synchronized (MemoryBudget.this) {
                if (isClosed) {
                    throw new IllegalStateException("The reservation for " + purpose + " is closed.");
                }
                if (bytes > available()) {
                    long held = heldInAll();
                    throw new InfluenceException("Not enough memory for " + purpose + ": it needs at least "
                            + describe(held + bytes) + ", and " + describe(held + available()) + " of the budget of "
                            + describe(capacity) + " is free. " + remedy
                            + " Dropping projections or enlarging the heap helps too.");
                }
            }
        }

        /** The bytes of this reservation, of its parts, and of the models that they have borrowed. */
        public long held() {
            synchronized (MemoryBudget.this) {
                return own
                        + parts.stream().mapToLong(Reservation::held).sum()
                        + borrowed.stream()
                                .distinct()
                                .mapToLong(ModelCache.Entry::bytes)
                                .sum();
            }
        }

        public void release(long bytes) {
            synchronized (MemoryBudget.this) {
                long freed = Math.min(bytes, own);
                own -= freed;
                reserved -= freed;
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                List.copyOf(parts).forEach(Reservation::close);
                // Last first, so that a model is evicted before the one that it was built from.
                while (!borrowed.isEmpty()) {
                    models.giveBack(borrowed.remove(borrowed.size() - 1));
                }
                release(own);
                isClosed = true;
                if (whole != null) {
                    whole.parts.remove(this);
                }
            }
        }

        /** Gives the model back to the cache when this reservation closes. */
        void hold(ModelCache.Entry model) {
            synchronized (MemoryBudget.this) {
                borrowed.add(model);
            }
        }

        private long heldInAll() {
            return whole == null ? held() : whole.heldInAll();
        }
    }
}
