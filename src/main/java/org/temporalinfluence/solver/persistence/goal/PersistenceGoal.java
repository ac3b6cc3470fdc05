package org.temporalinfluence.solver.persistence.goal;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.Threshold;

/**
 * The spread that each snapshot of one graph needs, and the rule that turns passing snapshots into persistence.
 *
 * @param idleSeedValue what a seed adds to a snapshot in which it has no arc: 1 for itself, or 0 if only active nodes
 *     count
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PersistenceGoal(double[] needed, int idleSeedValue, DurationRule rule) {
    /** Guarantee: a spread of exactly 3 passes a threshold of 0.1 × 30, which is 3.0000000000000004. */
    public static final double ROUNDING = 1e-9;

    /** A threshold that no spread reaches. It is finite, so that margins stay numbers. */
    private static final double OUT_OF_REACH = 1e30;

    public static PersistenceGoal of(SnapshotNetworks networks, Threshold threshold, DurationRule rule) {
        boolean allNodes = threshold.population() == Threshold.Population.ALL_NODES;
        double[] needed = new double[networks.graph().snapshotCount()];
        Arrays.fill(needed, neededAmong(allNodes ? networks.graph().nodeCount() : 0, threshold));
        for (int layer = 0; !allNodes && layer < networks.layerCount(); layer++) {
            needed[networks.snapshot(layer)] =
                    neededAmong(networks.network(layer).nodeCount(), threshold);
        }
        return new PersistenceGoal(needed, allNodes ? 1 : 0, rule);
    }

    public PersistenceGoal scaledBy(double factor) {
        return new PersistenceGoal(
                Arrays.stream(needed).map(spread -> spread * factor).toArray(), idleSeedValue, rule);
    }

    public PersistenceGoal loweredBy(double[] margins) {
        double[] lowered = new double[needed.length];
        Arrays.setAll(lowered, snapshot -> needed[snapshot] - margins[snapshot]);
        return new PersistenceGoal(lowered, idleSeedValue, rule);
    }

    public int snapshotCount() {
        return needed.length;
    }

    public double needed(int snapshot) {
        return needed[snapshot];
    }

    /**
     * Whether the seeds alone make the snapshot pass, without reaching anyone. Where only active nodes count, one of
     * them is taken to be active.
     */
    public boolean passesUnaided(int snapshot, int seedCount) {
        return passes(snapshot, Math.max(1, idleSeedValue * seedCount));
    }

    /** The spread of so many seeds in every snapshot if none of them had an arc. */
    public double[] idleSpreads(int seedCount) {
        double[] spreads = new double[needed.length];
        Arrays.fill(spreads, (double) idleSeedValue * seedCount);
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

    /**
     * The largest factor by which the thresholds could be multiplied with these spreads still having some persistence.
     * It is below 1 where they have none.
     */
    public double closeness(double[] spreads) {
        double[] shares = new double[needed.length];
        Arrays.setAll(shares, snapshot -> spreads[snapshot] / needed[snapshot]);
        return rule.highestLevelHeld(shares);
    }

    private static double neededAmong(int population, Threshold threshold) {
        double spread = threshold instanceof Threshold.Share share
                ? share.coverage() * population
                : Math.min(OUT_OF_REACH, ((Threshold.Count) threshold).minSpread());
        return population == 0 ? OUT_OF_REACH : (1 - ROUNDING) * spread;
    }
}
