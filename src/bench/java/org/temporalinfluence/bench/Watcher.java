package org.temporalinfluence.bench;

import java.lang.management.ManagementFactory;
import org.temporalinfluence.execution.Monitor;

/** Watches one job from the places where it would notice being terminated. */
final class Watcher implements Monitor {

    private static final int WEIGHINGS_AS_THE_TIME_DOUBLES = 16;

    private final boolean weighs;
    private final long before = usedHeap();
    private final long start = System.nanoTime();
    private long last = start;
    private long longestDeafNanos;
    private long nextWeighing;
    private long peak;
    private long weighingNanos;
    private String phase = "";
    private String deafestPhase = "";

    /** Weighing stops the job again and again to collect the garbage, so its deafness then means nothing. */
    Watcher(boolean weighs) {
        this.weighs = weighs;
    }

    @Override
    public synchronized void checkCancelled() {
        long now = System.nanoTime();
        if (now - last > longestDeafNanos) {
            longestDeafNanos = now - last;
            deafestPhase = phase;
        }
        if (weighs && now - nextWeighing > 0) {
            peak = Math.max(peak, usedHeap() - before);
            long took = System.nanoTime() - now;
            weighingNanos += took;
            nextWeighing =
                    now + took + Math.max(took / 2, (now - start - weighingNanos) / WEIGHINGS_AS_THE_TIME_DOUBLES);
        }
        last = System.nanoTime();
    }

    @Override
    public synchronized void progress(String newPhase, int percent) {
        if (weighs && !newPhase.equals(phase)) {
            nextWeighing = 0;
            checkCancelled();
        }
        phase = newPhase;
    }

    synchronized long weighingNanos() {
        return weighingNanos;
    }

    synchronized long peakBytes() {
        return peak;
    }

    synchronized double longestDeafMillis() {
        checkCancelled();
        return longestDeafNanos / 1e6;
    }

    synchronized String deafestPhase() {
        return deafestPhase;
    }

    static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
