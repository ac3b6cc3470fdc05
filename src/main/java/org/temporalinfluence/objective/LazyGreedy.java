package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/**
 * Greedy maximization of a submodular function, with the lazy evaluation of Minoux (1978), which CELF is built on.
 *
 * <p>It takes the candidate with the highest gain for each unit of cost, for as long as the {@link Objective} allows.
 * Gains never rise, so a stale gain is an upper bound, and only the candidate at the head of the heap is evaluated
 * again. That takes a few evaluations for a pick in practice, and all of them at worst. Ties go to the candidate listed
 * first.
 *
 * <p>Most candidates never come near the head, so they wait outside the heap until it has fallen to their gain.
 */
public final class LazyGreedy {
    /** Greedy picks of a fixed number reach at least this share of what the best ones do. */
    public static final double GUARANTEE = 1 - 1 / Math.E;

    /** Guarantee: a free node comes first without a division by 0. */
    private static final double LEAST_COST = 1e-200;

    /** Tuning: each pass over the waiting candidates admits those within this factor of the best of them. */
    private static final double ADMISSION_RANGE = 16;

    private final int[] candidates;
    private final SubmodularFunction function;
    private final NodeWeights costs;
    private final double[] gainPerCost;
    private final int[] evaluatedAtPick;
    private final IntHeapPriorityQueue queue;
    private final int[] waiting;
    private int waitingCount;
    private double bestWaiting = Double.NEGATIVE_INFINITY;
    private Objective left;
    private int pickCount;
    private double lastGain;

    public LazyGreedy(int[] candidates, SubmodularFunction function, Objective objective) {
        this(candidates, gainsOf(candidates, function), function, objective);
    }

    /** Takes over {@code firstGains}, which holds each candidate's gain as the function stands now. */
    public LazyGreedy(int[] candidates, double[] firstGains, SubmodularFunction function, Objective objective) {
        this.candidates = candidates;
        this.function = function;
        left = objective;
        costs = objective.costs();
        gainPerCost = firstGains;
        waiting = new int[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            gainPerCost[i] /= costAt(i);
            bestWaiting = Math.max(bestWaiting, gainPerCost[i]);
            waiting[waitingCount++] = i;
        }
        evaluatedAtPick = new int[candidates.length];
        queue = new IntHeapPriorityQueue((a, b) -> gainPerCost[a] == gainPerCost[b]
                ? Integer.compare(a, b)
                : Double.compare(gainPerCost[b], gainPerCost[a]));
    }

    /** Adds as many nodes as the objective allows, even those that gain nothing, and returns them. */
    public int[] pickAll() {
        return pick(Integer.MAX_VALUE, Double.NEGATIVE_INFINITY);
    }

    /**
     * Adds up to {@code count} more nodes, stopping early once no gain for each unit of cost exceeds {@code floor}, and
     * returns them.
     */
    public int[] pick(int count, double floor) {
        IntArrayList picked = new IntArrayList();
        IntArrayList tooDear = new IntArrayList();
        while (picked.size() < count && left.wantsMoreSeeds() && hasLeaderAbove(floor)) {
            int leader = queue.dequeueInt();
            int node = candidates[leader];
            if (left.affords(node)) {
                lastGain = gainPerCost[leader] * costAt(leader);
                function.add(node);
                left = left.after(lastGain, node);
                picked.add(node);
                pickCount++;
            } else {
                tooDear.add(leader);
            }
        }
        // Other seed sets may hold these, so the bound still needs them.
        tooDear.forEach(queue::enqueue);
        return picked.toIntArray();
    }

    /** What the latest pick added. */
    public double lastGain() {
        return lastGain;
    }

    /**
     * An upper bound on what any seeds that {@code rivals} allows would add to the picks so far. By submodularity they
     * add at most the sum of their gains, and the fractional knapsack bounds that sum.
     *
     * @param floor what a node from outside the candidates adds for each unit of cost
     */
    public double mostThatCanBeAdded(Objective rivals, double floor) {
        IntArrayList leaders = new IntArrayList();
        double room = rivals.mostCost();
        double sum = 0;
        // Free nodes fit even where nothing is left to spend.
        while (hasLeaderAbove(floor) && (room > 0 || costs.of(candidates[queue.firstInt()]) == 0)) {
            int leader = queue.dequeueInt();
            sum += gainPerCost[leader] * Math.min(costAt(leader), Math.max(LEAST_COST, room));
            room = Math.max(0, room - costAt(leader));
            leaders.add(leader);
        }
        leaders.forEach(queue::enqueue);
        return sum + floor * room;
    }

    /** The most that any candidate left would add for each unit of cost, or 0 if none is left. */
    public double nextGainPerCost() {
        return hasLeaderAbove(0) ? gainPerCost[queue.firstInt()] : 0;
    }

    private static double[] gainsOf(int[] candidates, SubmodularFunction function) {
        double[] gains = new double[candidates.length];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = function.gain(candidates[i]);
        }
        return gains;
    }

    private boolean hasLeaderAbove(double floor) {
        while (true) {
            if (waitingCount > 0 && (queue.isEmpty() || gainPerCost[queue.firstInt()] <= bestWaiting)) {
                admit();
            } else if (queue.isEmpty() || evaluatedAtPick[queue.firstInt()] == pickCount) {
                return !queue.isEmpty() && gainPerCost[queue.firstInt()] > floor;
            } else {
                int leader = queue.firstInt();
                gainPerCost[leader] = function.gain(candidates[leader]) / costAt(leader);
                evaluatedAtPick[leader] = pickCount;
                queue.changed();
            }
        }
    }

    private void admit() {
        double least = Math.min(bestWaiting, bestWaiting / ADMISSION_RANGE);
        int stillWaiting = 0;
        bestWaiting = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < waitingCount; i++) {
            int position = waiting[i];
            if (gainPerCost[position] < least) {
                waiting[stillWaiting++] = position;
                bestWaiting = gainPerCost[position] > bestWaiting ? gainPerCost[position] : bestWaiting;
            } else {
                queue.enqueue(position);
            }
        }
        waitingCount = stillWaiting;
    }

    private double costAt(int position) {
        return Math.max(LEAST_COST, costs.of(candidates[position]));
    }
}
