package org.temporalinfluence.diffusion.wake;

/**
 * A cascade under the rule {@code REFRESH}: every success from a node that can send opens a window for its target. So
 * seeds together reach the union of what each reaches alone, and a further seed need follow only the successes that no
 * earlier one has. Wakes are taken in the order of time, and each success costs at most one wake and one entry in the
 * queue in a world.
 */
final class RefreshCascade extends WakeCascade {
    /** A bit for each send that has woken its target in this world. */
    private final long[] followed;
    /**
     * For each node, the slot up to which the present call of {@link #addAll} has drawn its sends. That call runs in
     * the order of time, so overlapping windows are drawn only once.
     */
    private final int[] drawnUntil;

    RefreshCascade(WakeModel model) {
        super(model);
        followed = new long[sends.size() / Long.SIZE + 1];
        drawnUntil = new int[firstWoken.length];
    }

    @Override
    public void reset(long key) {
        for (int wake = 0; wake < wakeCount(); wake++) {
            followed[Math.max(0, sendOf(wake)) / Long.SIZE] = 0;
        }
        clearLog();
        world.reset(key);
    }

    @Override
    public void add(int seed) {
        addAll(new int[] {seed});
    }

    /** The seeds' wakes are logged first, in their order. */
    @Override
    public void addAll(int[] seeds) {
        int firstWake = wakeCount();
        for (int seed : seeds) {
            logWake(seed, WakeModel.BEFORE_THE_START, world.awakeThrough(seed, WakeModel.BEFORE_THE_START), NO_SEND);
        }
        for (int i = 0; i < seeds.length; i++) {
            follow(firstWake + i);
        }
        while (!queue.isEmpty()) {
            follow(queue.removeFirst());
        }
        for (int wake = firstWake; wake < wakeCount(); wake++) {
            drawnUntil[nodeOf(wake)] = 0;
        }
    }

    private void follow(int wake) {
        int node = nodeOf(wake);
        drawnUntil[node] = Math.max(drawnUntil[node], drawSends(wake, drawnUntil[node]));
        for (int i = 0; i < successes.size(); i++) {
            int send = successes.getInt(i);
            if ((followed[send / Long.SIZE] >>> send & 1) == 0) {
                followed[send / Long.SIZE] |= 1L << send;
                int target = sends.neighbour(send);
                int next = logWake(target, sends.time(send), world.awakeThrough(target, sends.time(send)), send);
                if (Math.max(sends.windowStart(send), drawnUntil[target]) < sends.windowEnd(send)) {
                    queue.add(sends.time(send), next);
                }
            }
        }
    }
}
