package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;

/**
 * Greedy maximization of a submodular function that recomputes a gain only when its stale value leads (Minoux, 1978).
 * Ties go to the candidate listed first.
 */
public final class LazyGreedy {
    private final int[] candidates;
    private final Objective objective;
    private final double[] gain;
    private final int[] computedInRound;
    private final IntHeapPriorityQueue queue;
    private int round;
    private double lastGain;

    /** A function of a growing set of nodes whose gains never rise. */
    public interface Objective {
        double gain(int node);

        void add(int node);
    }

    public LazyGreedy(int[] candidates, Objective objective) {
        this(candidates, Arrays.stream(candidates).mapToDouble(objective::gain).toArray(), objective);
    }

    /** Takes over {@code firstGains}, which holds each candidate's gain as the objective stands now. */
    public LazyGreedy(int[] candidates, double[] firstGains, Objective objective) {
        this.candidates = candidates;
        this.objective = objective;
        gain = firstGains;
        computedInRound = new int[candidates.length];
        int[] positions = new int[candidates.length];
        Arrays.setAll(positions, i -> i);
        queue = new IntHeapPriorityQueue(
                positions, (a, b) -> gain[a] == gain[b] ? Integer.compare(a, b) : Double.compare(gain[b], gain[a]));
    }

    /** Adds up to {@code count} more nodes, stopping early once no gain exceeds {@code floor}, and returns them. */
    public int[] pick(int count, double floor) {
        IntArrayList picked = new IntArrayList();
        while (picked.size() < count && refreshLeader() && gain[queue.firstInt()] > floor) {
            lastGain = gain[queue.firstInt()];
            int node = candidates[queue.dequeueInt()];
            objective.add(node);
            picked.add(node);
            round++;
        }
        return picked.toIntArray();
    }

    /** What the latest pick added. */
    public double lastGain() {
        return lastGain;
    }

    /** No {@code count} further nodes add more than this, where one from outside the candidates adds {@code floor}. */
    public double mostThatCanBeAdded(int count, double floor) {
        IntArrayList leaders = new IntArrayList();
        double sum = 0;
        while (leaders.size() < count && refreshLeader() && gain[queue.firstInt()] > floor) {
            sum += gain[queue.firstInt()];
            leaders.add(queue.dequeueInt());
        }
        leaders.forEach(queue::enqueue);
        return sum + floor * (count - leaders.size());
    }

    private boolean refreshLeader() {
        while (!queue.isEmpty() && computedInRound[queue.firstInt()] != round) {
            int leader = queue.firstInt();
            gain[leader] = objective.gain(candidates[leader]);
            computedInRound[leader] = round;
            queue.changed();
        }
        return !queue.isEmpty();
    }
}
