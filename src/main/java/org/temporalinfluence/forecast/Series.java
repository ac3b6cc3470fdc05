package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.Arrays;

/**
 * Sparse time series for many owners, which are all nodes or all pairs. An owner has an entry for each snapshot in
 * which it has an arc, and an entry has one figure in each channel. An owner's entries lie together, oldest first.
 *
 * <p>{@link History} fills it once. From then on it is read through a {@link Cursor}, which hides every entry from its
 * cut-off on, so that no predictor can see what it is to forecast.
 */
final class Series {
    private final int stride;
    private final int firstRead;
    private final int[] first;

    /** An entry is the bits of its snapshot and then its channels, since these are read together. */
    private final float[] entries;

    /**
     * @param first an owner's entries run from its place in this array to the next owner's
     * @param firstRead nothing is known of the snapshots before this one, so they do not count as empty in a mean
     */
    Series(int channels, int[] first, int firstRead) {
        stride = 1 + channels;
        this.first = first;
        this.firstRead = firstRead;
        entries = new float[Math.multiplyExact(first[first.length - 1], stride)];
    }

    void setSnapshot(int entry, int snapshot) {
        entries[entry * stride] = Float.intBitsToFloat(snapshot);
    }

    void add(int entry, int channel, double amount) {
        entries[entry * stride + 1 + channel] += (float) amount;
    }

    Cursor cursorBefore(int snapshot) {
        return new Cursor(snapshot);
    }

    /** The limit that follows from keeping all figures in one array. */
    static int mostEntries(int channels) {
        return Arrays.MAX_ARRAY_SIZE / (1 + channels);
    }

    static long bytesFor(long entries, int channels, long owners) {
        return Integer.BYTES * (entries + owners) + Float.BYTES * entries * channels;
    }

    private int snapshotOf(int entry) {
        return Float.floatToRawIntBits(entries[entry * stride]);
    }

    private float valueOf(int entry, int channel) {
        return entries[entry * stride + 1 + channel];
    }

    /** Reads one owner's entries before a cut-off, walking back from the latest. Not thread-safe. */
    final class Cursor {
        private final int now;
        private int start;
        private int end;

        private Cursor(int now) {
            this.now = now;
        }

        /** Moves to an owner. A negative one, such as {@link Forecast#NEW}, has no entries. */
        Cursor of(int owner) {
            start = owner < 0 ? 0 : first[owner];
            end = owner < 0 ? 0 : first[owner + 1];
            while (end > start && snapshotOf(end - 1) >= now) {
                end--;
            }
            return this;
        }

        int count() {
            return end - start;
        }

        /** The snapshots from the latest entry to the cut-off, at least 1. There must be an entry. */
        int sinceLast() {
            return now - snapshotOf(end - 1);
        }

        int sinceFirst() {
            return now - snapshotOf(start);
        }

        /** The value so many snapshots ago. */
        double ago(int lag, int channel) {
            int entry = end - 1;
            while (entry >= start && snapshotOf(entry) > now - lag) {
                entry--;
            }
            return entry >= start && snapshotOf(entry) == now - lag ? valueOf(entry, channel) : 0;
        }

        /** The decayed mean for each snapshot, where one without an entry counts as 0. */
        double mean(HalfLife halfLife, int channel) {
            double sum = 0;
            for (int entry = end - 1; entry >= start && now - snapshotOf(entry) <= halfLife.length(); entry--) {
                sum += halfLife.weight(now - 1 - snapshotOf(entry)) * valueOf(entry, channel);
            }
            return sum / halfLife.sumOver(now - firstRead);
        }
    }
}
