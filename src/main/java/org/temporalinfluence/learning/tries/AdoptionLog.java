package org.temporalinfluence.learning.tries;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Offsets;

/** Each node's first adoption of each item, sorted by item and then by node. Immutable. */
public final class AdoptionLog {
    /** The most that making a log takes for each entry, beside the entries themselves. */
    public static final int PEAK_BYTES_PER_ENTRY = 40;

    private final int[] firstOfItem;
    private final int[] nodes;
    private final double[] times;

    /** Empty if tries have no limit. */
    private final double[] tryEnds;

    private final LogClock clock;

    /** Adoptions in any order, and with repeats. Items are numbers from 0, which need not all be in use. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Entries(int[] nodes, int[] items, double[] times) {}

    private AdoptionLog(int[] firstOfItem, int[] nodes, double[] times, double[] tryEnds, LogClock clock) {
        this.firstOfItem = firstOfItem;
        this.nodes = nodes;
        this.times = times;
        this.tryEnds = tryEnds;
        this.clock = clock;
    }

    /** An entry whose time is NaN, or after the clock's end, is left out. */
    public static AdoptionLog of(Entries entries, LogClock clock, Runnable checkCancelled) {
        int[] order = IntStream.range(0, entries.times.length)
                .filter(entry -> entries.times[entry] <= clock.end())
                .toArray();
        order = sortedBy(entries.items, sortedBy(entries.nodes, order, checkCancelled), checkCancelled);
        int[] firstOfItem = new int[order.length + 1];
        int[] nodes = new int[order.length];
        double[] times = new double[order.length];
        int items = 0;
        int count = 0;
        for (int i = 0; i < order.length; i++) {
            PeriodicCheck.at(i, checkCancelled);
            int entry = order[i];
            boolean startsItem = i == 0 || entries.items[entry] != entries.items[order[i - 1]];
            if (startsItem || entries.nodes[entry] != nodes[count - 1]) {
                nodes[count] = entries.nodes[entry];
                times[count++] = entries.times[entry];
                items += startsItem ? 1 : 0;
                firstOfItem[items] = count;
            } else {
                times[count - 1] = Math.min(times[count - 1], entries.times[entry]);
            }
        }
        DoubleUnaryOperator endOfTry = clock.endOfTry();
        double[] tryEnds = new double[endOfTry == null ? 0 : count];
        for (int adoption = 0; endOfTry != null && adoption < count; adoption++) {
            PeriodicCheck.at(adoption, checkCancelled);
            tryEnds[adoption] = endOfTry.applyAsDouble(times[adoption]);
        }
        return new AdoptionLog(
                Arrays.copyOf(firstOfItem, items + 1),
                Arrays.copyOf(nodes, count),
                Arrays.copyOf(times, count),
                tryEnds,
                clock);
    }

    /** The log as it stood just before this time. */
    public AdoptionLog before(double time, Runnable checkCancelled) {
        return of(new Entries(nodes, itemOfEach(), times), clock.endingBefore(time), checkCancelled);
    }

    /** The same log, but a try that its end leaves open ends there. */
    public AdoptionLog withoutOpenTries() {
        double[] ends =
                Arrays.stream(tryEnds).map(end -> Math.min(end, clock.end())).toArray();
        return new AdoptionLog(firstOfItem, nodes, times, ends, clock);
    }

    /** The adoptions before this time whose tries last until it. */
    public long countTryingFromBefore(double time) {
        return IntStream.range(0, times.length)
                .filter(adoption -> times[adoption] < time && endOfTries(adoption) >= time)
                .count();
    }

    public int itemCount() {
        return firstOfItem.length - 1;
    }

    public int adoptionCount() {
        return nodes.length;
    }

    public long sizeInBytes() {
        return 4L * firstOfItem.length + 12L * nodes.length + 8L * tryEnds.length;
    }

    public LogClock clock() {
        return clock;
    }

    /** The item's adoptions run from here to the next item's first. */
    public int firstOf(int item) {
        return firstOfItem[item];
    }

    public int sizeOf(int item) {
        return firstOfItem[item + 1] - firstOfItem[item];
    }

    /** The adopter of each adoption. The array is the log's own. */
    public int[] nodes() {
        return nodes;
    }

    double time(int adoption) {
        return times[adoption];
    }

    /** The last moment at which the adoption can cause another. */
    public double endOfTries(int adoption) {
        return tryEnds.length == 0 ? clock.end() : tryEnds[adoption];
    }

    /** Whether the log ends too soon to tell how the adoption's tries turn out. */
    boolean isOpen(int adoption) {
        return endOfTries(adoption) > clock.end();
    }

    int[] itemOfEach() {
        int[] items = new int[nodes.length];
        for (int item = 0; item < itemCount(); item++) {
            Arrays.fill(items, firstOfItem[item], firstOfItem[item + 1], item);
        }
        return items;
    }

    private static int[] sortedBy(int[] keys, int[] order, Runnable checkCancelled) {
        checkCancelled.run();
        return Offsets.stablySorted(
                order, entry -> keys[entry], Arrays.stream(keys).max().orElse(0) + 1);
    }
}
