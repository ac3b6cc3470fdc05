package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.execution.Pulse;
import org.temporalinfluence.graph.Offsets;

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

    /** Takes entries in the order of time, and numbers them from 0. */
    static final class Builder {
        private final int channels;
        private final IntArrayList owners = new IntArrayList();
        private final IntArrayList snapshots = new IntArrayList();
        private float[] values = new float[0];

        Builder(int channels) {
            this.channels = channels;
        }

        int open(int owner, int snapshot) {
            owners.add(owner);
            snapshots.add(snapshot);
            values = FloatArrays.grow(values, Math.multiplyExact(owners.size(), channels));
            return owners.size() - 1;
        }

        double get(int entry, int channel) {
            return values[entry * channels + channel];
        }

        void add(int entry, int channel, double amount) {
            values[entry * channels + channel] += (float) amount;
        }

        /** Nothing is known of the snapshots before {@code firstRead}, so they do not count as empty. */
        Series build(int ownerCount, int firstRead, Runnable checkCancelled) {
            int[] first = Offsets.ofGroups(owners.elements(), owners.size(), ownerCount);
            int[] next = first.clone();
            int[] times = new int[owners.size()];
            float[] sorted = new float[times.length * channels];
            for (int entry = 0; entry < times.length; entry++) {
                Pulse.at(entry, checkCancelled);
                int position = next[owners.getInt(entry)]++;
                times[position] = snapshots.getInt(entry);
                System.arraycopy(values, entry * channels, sorted, position * channels, channels);
            }
            return new Series(channels, firstRead, first, times, sorted);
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
