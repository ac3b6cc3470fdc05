package org.temporalinfluence.bench;

import java.lang.management.ManagementFactory;
import org.temporalinfluence.execution.Monitor;

/** Watches one job from the places where it would notice being terminated. */
final class Watcher implements Monitor {
    private static final int ROOM_BETWEEN_WEIGHINGS = 2;

    private final boolean weighs;
    private final long before = usedHeap();
    private long last = System.nanoTime();
    private long longestDeafNanos;
    private long nextWeighing;
    private long peak;
    private String phase = "";
    private String deafestPhase = "";

    /** Weighing collects the garbage again and again, so a job is either weighed or timed. */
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
            nextWeighing = System.nanoTime() + (System.nanoTime() - now) / ROOM_BETWEEN_WEIGHINGS;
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

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
