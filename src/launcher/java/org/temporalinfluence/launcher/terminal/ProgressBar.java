package org.temporalinfluence.launcher.terminal;

/** Shows a long step on standard error: redrawn in place on a terminal, and as an occasional line elsewhere. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final long QUIET_NANOS = 700_000_000;

    private final boolean redraws = Boolean.getBoolean("influence.terminal");
    private long nextDraw = System.nanoTime() + QUIET_NANOS;
    private boolean drawn;

    public void show(String step, double share) {
        if (System.nanoTime() - nextDraw < 0) {
            return;
        }
        nextDraw = System.nanoTime() + (redraws ? QUIET_NANOS / 7 : 3 * QUIET_NANOS);
        int filled = (int) (WIDTH * Math.min(1, share));
        String line = "[%s%s] %3d%% %s"
                .formatted("#".repeat(filled), "-".repeat(WIDTH - filled), (int) (100 * Math.min(1, share)), step);
        System.err.print(redraws ? "\r" + line + "\033[K" : line + "\n");
        drawn = true;
    }

    @Override
    public void close() {
        if (drawn && redraws) {
            System.err.print("\r\033[K");
        }
    }
}
