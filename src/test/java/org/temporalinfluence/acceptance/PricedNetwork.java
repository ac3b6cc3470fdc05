package org.temporalinfluence.acceptance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.solver.Appraisal;

/**
 * A real network in which a node costs 1 plus a tenth of its out-neighbours, and is worth 50 if its id is a multiple of
 * 20, and else 1.
 */
@SuppressWarnings("ArrayRecordComponent")
public record PricedNetwork(RealNetwork.Sliced sliced, double[] values, double[] costs) {
    public static final Appraisal VALUES = Appraisal.NONE.withValues("worth");
    public static final Appraisal COSTS = Appraisal.NONE.withCosts("fee");
    public static final Appraisal BOTH = VALUES.withCosts("fee");

    public static PricedNetwork of(RealNetwork network) {
        RealNetwork.Sliced sliced = network.byDay();
        double[] values = new double[sliced.numbers().size()];
        sliced.numbers().forEach((name, node) -> values[node] = Long.parseLong(name) % 20 == 0 ? 50 : 1);
        int[] neighbours = new int[values.length];
        sliced.contacts().rows().stream()
                .filter(row -> row.source() != row.target())
                .mapToLong(row -> (long) row.source() * values.length + row.target())
                .distinct()
                .forEach(arc -> neighbours[(int) (arc / values.length)]++);
        return new PricedNetwork(
                sliced,
                values,
                Arrays.stream(neighbours)
                        .mapToDouble(count -> (10 + count) / 10.0)
                        .toArray());
    }

    public TemporalGraph graph() {
        return sliced.contacts().graph().withNodeProperty("worth", values).withNodeProperty("fee", costs);
    }

    /** Stores the values and costs, and projects them. */
    public void storeIn(LoadedNetwork loaded) {
        Map<String, Object> byName = new HashMap<>();
        sliced.numbers().forEach((name, node) -> byName.put(name, List.of(values[node], costs[node])));
        loaded.single(
                "MATCH (n) WITH n, $keys[n.name] AS own SET n.worth = own[0], n.fee = own[1] RETURN count(*)", byName);
        Map<String, Object> keys = new HashMap<>(Map.of("nodeProperties", List.of("worth", "fee")));
        if (sliced.contacts().snapshotCount() > 1) {
            keys.putAll(Map.of("timeProperty", "at", "timeUnit", "SECONDS"));
        }
        loaded.project(keys);
    }

    /** By the plain simulator under weighted cascade, with this standard error as a share of the result. */
    public double simulated(List<Integer> seeds, IntToDoubleFunction worth, double error) {
        PlainSimulator simulator = new PlainSimulator(sliced.contacts().union(Diffusion.DEFAULT), 0);
        return Estimate.toWithin(
                error,
                () -> simulator.newWorld().seed(seeds).stream()
                        .mapToDouble(worth::applyAsDouble)
                        .sum());
    }
}
