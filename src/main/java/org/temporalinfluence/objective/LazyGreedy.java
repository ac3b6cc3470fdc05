package org.temporalinfluence.objective;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/**
 * Greedy maximization of a submodular function, with the lazy evaluation of Minoux (1978), which CELF is built on.
 *
 * <p>It takes the candidate with the highest gain for each unit of price, among those that the {@link Objective} still
 * affords. Gains never rise, so a stale gain is an upper bound, and only the candidate at the head of the heap is
 * evaluated again. That takes a few evaluations for a pick in practice, and all of them at worst. Ties go to the
 * candidate listed first. It knows no target: that is for {@link BudgetedGreedy}.
 *
 * <p>Most candidates never come near the head, so they wait outside the heap until it has fallen to their gain.
 */
public final class LazyGreedy {
    /** Greedy picks of a fixed number reach at least this share of what the best ones do. */
    public static final double GUARANTEE = 1 - 1 / Math.E;

    /** Tuning: each pass over the waiting candidates admits those within this factor of the best of them. */
    private static final double ADMISSION_RANGE = 16;

    private final int[] candidates;
    private final SubmodularFunction function;
    private final Knapsack knapsack;
    private final NodeWeights costs;
    private final double[] gainPerPrice;
    private final int[] evaluatedAtPick;
    private final IntHeapPriorityQueue queue;
    private final int[] waiting;
    private int waitingCount;
    private double bestWaiting = Double.NEGATIVE_INFINITY;
    private double budgetLeft;
    private int picksLeft;
    private int pickCount;
    private double lastGain;

    public LazyGreedy(int[] candidates, SubmodularFunction function, Objective objective) {
        this(candidates, function.gains(candidates), function, objective, Knapsack.ofCosts(objective));
    }

    /** Takes over {@code firstGains}, which holds each candidate's gain as the function stands now. */
    public LazyGreedy(
            int[] candidates,
            double[] firstGains,
            SubmodularFunction function,
            Objective objective,
            Knapsack knapsack) {
        this.candidates = candidates;
        this.function = function;
        this.knapsack = knapsack;
        costs = objective.costs();
        budgetLeft = objective.budget();
        picksLeft = objective.mostSeeds();
        gainPerPrice = firstGains;
        waiting = new int[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            gainPerPrice[i] /= costs.areAllOne() ? 1 : priceAt(i);
            bestWaiting = Math.max(bestWaiting, gainPerPrice[i]);
            waiting[waitingCount++] = i;
        }
        evaluatedAtPick = new int[candidates.length];
        queue = new IntHeapPriorityQueue((a, b) -> gainPerPrice[a] == gainPerPrice[b]
                ? Integer.compare(a, b)
                : Double.compare(gainPerPrice[b], gainPerPrice[a]));
    }

    /** Adds as many nodes as the objective allows, even those that gain nothing, and returns them. */
    public int[] pickAll() {
        return pick(Integer.MAX_VALUE, Double.NEGATIVE_INFINITY);
    }

    /**
     * Adds up to {@code count} more nodes, stopping early once no gain for each unit of price exceeds {@code floor}, and
     * returns them.
     */
    public int[] pick(int count, double floor) {
        IntArrayList picked = new IntArrayList();
        while (picked.size() < count && picksLeft > 0 && hasLeaderAbove(floor)) {
            picked.add(takeLeader());
        }
        return picked.toIntArray();
    }

    /** What the latest pick added. */
    public double lastGain() {
        return lastGain;
    }

    /**
     * An upper bound on what any seeds in the knapsack would add to the picks so far. By submodularity they add at most
     * the sum of their gains, and the fractional knapsack bounds that sum. A budget makes greedy forget the candidates
     * that it can no longer afford, so with one, this holds only before the first pick.
     *
     * @param floor what a node from outside the candidates adds for each unit of price
     */
    public double mostThatCanBeAdded(double room, double floor) {
        IntArrayList leaders = new IntArrayList();
        double left = room;
        double sum = 0;
        // Free nodes fit even where nothing is left to spend.
        while (hasLeaderAbove(floor) && (left > 0 || knapsack.isFree(leader()))) {
            double share = knapsack.isFree(leader()) ? 1 : Math.min(1, left / knapsack.priceOf(leader()));
            sum += share * leaderGain();
            left = Math.max(0, left - knapsack.priceOf(leader()));
            leaders.add(queue.dequeueInt());
        }
        leaders.forEach(queue::enqueue);
        return sum + floor * left;
    }

    /** The most that any candidate left would add for each unit of price, or 0 if none is left. */
    public double nextGainPerPrice() {
        return hasLeaderAbove(0) ? gainPerPrice[queue.firstInt()] : 0;
    }

    /** Whether there is room for another pick, and one adds anything. It is then the {@link #leader}. */
    boolean hasNext() {
        return picksLeft > 0 && hasLeaderAbove(0);
    }

    int leader() {
        return candidates[queue.firstInt()];
    }

    double leaderGain() {
        return gainPerPrice[queue.firstInt()] * priceAt(queue.firstInt());
    }

    int takeLeader() {
        lastGain = leaderGain();
        int node = candidates[queue.dequeueInt()];
        function.add(node);
        budgetLeft = Math.max(0, budgetLeft - costs.of(node));
        picksLeft--;
        pickCount++;
        return node;
    }

    void skipLeader() {
        queue.dequeueInt();
    }

    double budgetLeft() {
        return budgetLeft;
    }

    void lowerBudgetLeftTo(double budget) {
        budgetLeft = Math.min(budgetLeft, budget);
    }

    private boolean hasLeaderAbove(double floor) {
        while (true) {
            if (waitingCount > 0 && (queue.isEmpty() || gainPerPrice[queue.firstInt()] <= bestWaiting)) {
                admit();
            } else if (queue.isEmpty()) {
                return false;
            } else if (isTooDear(queue.firstInt())) {
                queue.dequeueInt();
            } else if (evaluatedAtPick[queue.firstInt()] == pickCount) {
                return gainPerPrice[queue.firstInt()] > floor;
            } else {
                int leader = queue.firstInt();
                gainPerPrice[leader] = function.gain(candidates[leader]) / priceAt(leader);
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
            if (isTooDear(position)) {
                continue;
            }
            if (gainPerPrice[position] < least) {
                waiting[stillWaiting++] = position;
                bestWaiting = gainPerPrice[position] > bestWaiting ? gainPerPrice[position] : bestWaiting;
            } else {
                queue.enqueue(position);
            }
        }
        waitingCount = stillWaiting;
    }

    private boolean isTooDear(int position) {
        return costs.of(candidates[position]) > budgetLeft;
    }

    private double priceAt(int position) {
        return knapsack.priceOf(candidates[position]);
    }
}
