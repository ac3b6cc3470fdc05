package org.temporalinfluence.solver.persistence.goal;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.Threshold;

/** The spread that each snapshot of one graph needs, and the rule that turns passing snapshots into persistence. */
public final class PersistenceGoal {
    // So that a spread of exactly 3 passes a threshold of 0.1 × 30, which is 3.0000000000000004.
    private static final double ROUNDING = 1e-9;

    // Finite, so that margins stay numbers.
    private static final double OUT_OF_REACH = 1e30;

    private final double[] needed;
    private final int idleSeedWorth;
    private final DurationRule rule;

    private PersistenceGoal(double[] needed, int idleSeedWorth, DurationRule rule) {
        this.needed = needed;
        this.idleSeedWorth = idleSeedWorth;
        this.rule = rule;
    }

    public static PersistenceGoal of(SnapshotNetworks networks, Threshold threshold, DurationRule rule) {
        boolean allNodes = threshold.population() == Threshold.Population.ALL_NODES;
        TemporalGraph graph = networks.graph();
        int[] activeNodes = new int[graph.snapshotCount()];
        for (int layer = 0; layer < networks.layerCount(); layer++) {
            activeNodes[networks.snapshot(layer)] = networks.network(layer).nodeCount();
        }
        double[] needed = new double[graph.snapshotCount()];
        for (int snapshot = 0; snapshot < needed.length; snapshot++) {
            int population = allNodes ? graph.nodeCount() : activeNodes[snapshot];
            needed[snapshot] = population == 0
                    ? OUT_OF_REACH
                    : (1 - ROUNDING)
                            * (threshold instanceof Threshold.Share share
                                    ? share.coverage() * population
                                    : Math.min(OUT_OF_REACH, ((Threshold.Count) threshold).minSpread()));
        }
        return new PersistenceGoal(needed, allNodes ? 1 : 0, rule);
    }

    public PersistenceGoal scaledBy(double factor) {
        return new PersistenceGoal(
                Arrays.stream(needed).map(spread -> spread * factor).toArray(), idleSeedWorth, rule);
    }

    public PersistenceGoal loweredBy(double[] margins) {
        double[] lowered = new double[needed.length];
        Arrays.setAll(lowered, snapshot -> needed[snapshot] - margins[snapshot]);
        return new PersistenceGoal(lowered, idleSeedWorth, rule);
    }

    public DurationRule rule() {
        return rule;
    }

    public int snapshotCount() {
        return needed.length;
    }

    public double needed(int snapshot) {
        return needed[snapshot];
    }

    /** What a seed adds to a snapshot in which it has no arc: itself, or nothing if only active nodes count. */
    public int idleSeedWorth() {
        return idleSeedWorth;
    }

    /**
     * Whether the snapshot passes for any seeds of this number or, where only active nodes count, for any active one.
     */
    public boolean passesUnaided(int snapshot, int seedCount) {
        return passes(snapshot, Math.max(1, idleSeedWorth * seedCount));
    }

    /** The spread of so many seeds in every snapshot if none of them had an arc. */
    public double[] idleSpreads(int seedCount) {
        double[] spreads = new double[needed.length];
        Arrays.fill(spreads, (double) idleSeedWorth * seedCount);
        return spreads;
    }

    public boolean passes(int snapshot, double spread) {
        return spread >= needed[snapshot];
    }

    public int persistence(double[] spreads) {
        return rule.persistence(DurationRule.pattern(needed.length, snapshot -> passes(snapshot, spreads[snapshot])));
    }

    /** The pattern of these spreads, each moved by {@code shift}. */
    public PassPattern pattern(double[] spreads, double shift) {
        return new PassPattern(
                rule, DurationRule.pattern(needed.length, snapshot -> passes(snapshot, spreads[snapshot] + shift)));
    }

    /** The largest multiple of this goal at which these spreads have any persistence. */
    public double closeness(double[] spreads) {
        double[] shares = new double[needed.length];
        Arrays.setAll(shares, snapshot -> spreads[snapshot] / needed[snapshot]);
        return rule.highestLevelHeld(shares);
    }
}
