package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.Arrays;

/** For each node or pair, a few figures in each snapshot where it has any. A cursor reads only those before some snapshot. */
final class Series {
    private final int channels;
    private final int firstRead;
    private final int[] first;
    private final int[] snapshots;
    private final float[] values;

    private Series(int channels, int firstRead, int[] first, int[] snapshots, float[] values) {
        this.firstRead = firstRead;
        this.channels = channels;
        this.first = first;
        this.snapshots = snapshots;
        this.values = values;
    }

    Cursor cursorBefore(int snapshot) {
        return new Cursor(snapshot);
    }

    /** All the figures lie in one array. */
    static int mostEntries(int channels) {
        return Arrays.MAX_ARRAY_SIZE / channels;
    }

    static long bytesFor(long entries, int channels, long owners) {
        return Integer.BYTES * (entries + owners) + Float.BYTES * entries * channels;
    }

    /** Takes each owner's entries in the order of time. */
    static final class Builder {
        private final int channels;
        private final int[] first;
        private final int[] next;
        private final int[] snapshots;
        private final float[] values;

        /** An owner's entries will run from its place in {@code first} to the next owner's. */
        Builder(int channels, int[] first) {
            this.channels = channels;
            this.first = first;
            next = first.clone();
            snapshots = new int[first[first.length - 1]];
            values = new float[Math.multiplyExact(snapshots.length, channels)];
        }

        int open(int owner, int snapshot) {
            snapshots[next[owner]] = snapshot;
            return next[owner]++;
        }

        void add(int entry, int channel, double amount) {
            values[entry * channels + channel] += (float) amount;
        }

        /** Nothing is known of the snapshots before {@code firstRead}, so they do not count as empty. */
        Series build(int firstRead) {
            return new Series(channels, firstRead, first, snapshots, values);
        }
    }

    /** Not thread-safe. */
    final class Cursor {
        private final int now;
        private int start;
        private int end;

        private Cursor(int now) {
            this.now = now;
        }

        /** A negative owner has no entries. */
        Cursor of(int owner) {
            start = owner < 0 ? 0 : first[owner];
            end = owner < 0 ? 0 : first[owner + 1];
            while (end > start && snapshots[end - 1] >= now) {
                end--;
            }
            return this;
        }

        int count() {
            return end - start;
        }

        /** In snapshots, from 1. Both need an entry. */
        int sinceLast() {
            return now - snapshots[end - 1];
        }

        int sinceFirst() {
            return now - snapshots[start];
        }

        /** The value so many snapshots ago. */
        double ago(int lag, int channel) {
            int entry = end - 1;
            while (entry >= start && snapshots[entry] > now - lag) {
                entry--;
            }
            return entry >= start && snapshots[entry] == now - lag ? values[entry * channels + channel] : 0;
        }

        /** The mean for a snapshot, in which recent ones weigh more. */
        double mean(HalfLife halfLife, int channel) {
            double sum = 0;
            for (int entry = end - 1; entry >= start && now - snapshots[entry] <= halfLife.reach(); entry--) {
                sum += halfLife.weight(now - 1 - snapshots[entry]) * values[entry * channels + channel];
            }
            return sum / halfLife.sumOver(now - firstRead);
        }
    }
}
