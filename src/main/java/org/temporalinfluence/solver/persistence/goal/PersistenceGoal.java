package org.temporalinfluence.solver.persistence.goal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.Threshold;

/**
 * The spread that each snapshot of one graph needs, and the rule that turns passing snapshots into persistence.
 *
 * @param countsIdleSeeds whether a seed counts itself in a snapshot where it has no arc, which it does not if only
 *     active nodes count
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PersistenceGoal(double[] needed, NodeWeights values, boolean countsIdleSeeds, DurationRule rule) {
    /** Guarantee: a spread of exactly 3 passes a threshold of 0.1 × 30, which is 3.0000000000000004. */
    public static final double ROUNDING = 1e-9;

    /** A threshold that no spread reaches. It is finite, so that margins stay numbers. */
    private static final double OUT_OF_REACH = 1e100;

    public static PersistenceGoal of(
            SnapshotNetworks networks, NodeWeights values, Threshold threshold, DurationRule rule) {
        boolean allNodes = threshold.population() == Threshold.Population.ALL_NODES;
        double[] needed = new double[networks.graph().snapshotCount()];
        Arrays.fill(
                needed,
                neededAmong(
                        allNodes
                                ? IntStream.range(0, networks.graph().nodeCount())
                                        .mapToDouble(values::rounded)
                                        .sum()
                                : 0,
                        threshold));
        for (int layer = 0; !allNodes && layer < networks.layerCount(); layer++) {
            needed[networks.snapshot(layer)] = neededAmong(worthOf(networks.network(layer), values), threshold);
        }
        return new PersistenceGoal(needed, values, allNodes, rule);
    }

    public PersistenceGoal scaledBy(double factor) {
        return new PersistenceGoal(
                Arrays.stream(needed).map(spread -> spread * factor).toArray(), values, countsIdleSeeds, rule);
    }

    public PersistenceGoal loweredBy(double[] margins) {
        double[] lowered = new double[needed.length];
        Arrays.setAll(lowered, snapshot -> needed[snapshot] - margins[snapshot]);
        return new PersistenceGoal(lowered, values, countsIdleSeeds, rule);
    }

    public int snapshotCount() {
        return needed.length;
    }

    public double needed(int snapshot) {
        return needed[snapshot];
    }

    /** What the node adds to a snapshot in which it has no arc. */
    public double idleValue(int node) {
        return countsIdleSeeds ? values.rounded(node) : 0;
    }

    public double idleValue(int[] nodes) {
        return Arrays.stream(nodes).mapToDouble(this::idleValue).sum();
    }

    /** For nodes by their numbers in a layer. */
    public double idleValue(int[] nodes, Network layer) {
        double sum = 0;
        for (int node : nodes) {
            sum += idleValue(layer.graphNode(node));
        }
        return sum;
    }

    /** What any node is known to add there, without asking which. */
    public int idleSeedValue() {
        return countsIdleSeeds && values.areAllOne() ? 1 : 0;
    }

    /** The same spread in every snapshot, as seeds have it that never have an arc. */
    public double[] idleSpreads(double idleValue) {
        double[] spreads = new double[needed.length];
        Arrays.fill(spreads, idleValue);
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

    static double worthOf(Network layer, NodeWeights values) {
        return values.areAllOne()
                ? layer.nodeCount()
                : IntStream.range(0, layer.nodeCount())
                        .mapToDouble(node -> values.rounded(layer.graphNode(node)))
                        .sum();
    }

    private static double neededAmong(double population, Threshold threshold) {
        double spread = threshold instanceof Threshold.Share share
                ? share.coverage() * population
                : Math.min(OUT_OF_REACH, ((Threshold.Count) threshold).minSpread());
        return population == 0 ? OUT_OF_REACH : (1 - ROUNDING) * spread;
    }
}
