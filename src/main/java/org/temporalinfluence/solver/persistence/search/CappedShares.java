package org.temporalinfluence.solver.persistence.search;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.temporalinfluence.objective.SubmodularFunction;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SeedState;

/**
 * The sum over some snapshots of the share of the threshold reached, with nothing for going far past it. Unlike
 * persistence it is submodular, so greedy can go by it.
 */
final class CappedShares implements SubmodularFunction {
    /** Tuning: spread beyond this multiple of a threshold earns nothing. More trades other snapshots for safety. */
    private static final double USEFUL_EXCESS = 1.1;

    private final SampleTable table;
    private final SeedState state;
    private final PersistenceGoal goal;
    private final IntPredicate isTarget;
    private final int[] targets;
    private final int valueOfAPlace;
    private final int places;

    // Many nodes have the same value, so the latest gain of an idle seed is kept until a node joins.
    private double lastIdleValue;
    private double lastIdleGain;

    /** So many {@code places} are taken to be filled in the end, if all nodes count the same. */
    CappedShares(SampleTable table, SeedState state, IntPredicate isTarget, int places) {
        this.table = table;
        this.state = state;
        this.isTarget = isTarget;
        this.places = places;
        goal = table.problem().goal();
        targets = IntStream.range(0, goal.snapshotCount()).filter(isTarget).toArray();
        valueOfAPlace = table.problem().valueOfAPlace();
    }

    @Override
    public double gain(int node) {
        table.problem().execution().checkCancelled();
        double idleValue = goal.idleValue(node) - valueOfAPlace;
        double gain = idleGain(idleValue);
        for (int row = table.first(node); row < table.end(node); row++) {
            int snapshot = table.snapshot(row);
            if (isTarget.test(snapshot)) {
                double room = roomIn(snapshot);
                gain += (Math.min(room, idleValue + state.gain(row)) - Math.min(room, idleValue))
                        / goal.needed(snapshot);
            }
        }
        return gain;
    }

    @Override
    public void add(int node) {
        state.add(node);
        lastIdleValue = 0;
        lastIdleGain = 0;
    }

    private double idleGain(double idleValue) {
        if (idleValue != lastIdleValue) {
            lastIdleValue = idleValue;
            lastIdleGain = 0;
            for (int snapshot : targets) {
                lastIdleGain += Math.min(roomIn(snapshot), idleValue) / goal.needed(snapshot);
            }
        }
        return lastIdleGain;
    }

    private double roomIn(int snapshot) {
        double ofOpenPlaces = (double) valueOfAPlace * Math.max(0, places - state.pickCount());
        return Math.max(0, USEFUL_EXCESS * goal.needed(snapshot) - (state.spread(snapshot) + ofOpenPlaces));
    }
}
