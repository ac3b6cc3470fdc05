package org.temporalinfluence.acceptance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainSimulator;

/** A group of 200 on a real network, labelled in its Neo4j and known to the plain simulator. */
public final class PriorityCase {
    private static final int SIZE = 200;

    private final RealNetwork.Sliced sliced;
    private final PlainSimulator simulator;
    private final Set<Integer> members;

    /** Ties go to the smaller id. */
    public enum Group {
        MOST_INCOMING,
        RANDOM,
        LEAST_CONNECTED
    }

    /** Replaces any earlier group. */
    public PriorityCase(RealNetwork network, LoadedNetwork loaded, Group group) {
        sliced = network.byDay();
        simulator = new PlainSimulator(sliced.contacts().union(Diffusion.DEFAULT), 0);
        long[] order = new long[sliced.contacts().nodeCount()];
        switch (group) {
            case MOST_INCOMING -> sliced.contacts().rows().forEach(row -> order[row.target()]--);
            case RANDOM -> {
                Random random = new Random(0);
                Arrays.setAll(order, node -> random.nextLong());
            }
            case LEAST_CONNECTED ->
                sliced.contacts().rows().forEach(row -> {
                    order[row.source()]++;
                    order[row.target()]++;
                });
        }
        List<String> names = sliced.numbers().keySet().stream()
                .sorted(Comparator.<String>comparingLong(
                                name -> order[sliced.numbers().get(name)])
                        .thenComparingLong(Long::parseLong))
                .limit(SIZE)
                .toList();
        members = Set.copyOf(sliced.numbersOf(names));
        loaded.single("MATCH (p:Key) REMOVE p:Key RETURN count(p)", Map.of());
        loaded.single("MATCH (p:Person) WHERE p.name IN $keys.names SET p:Key RETURN count(p)", Map.of("names", names));
    }

    public static Map<String, Object> keys(int seeds, int threshold, Object... more) {
        Map<String, Object> keys =
                new HashMap<>(Map.of("seedSetSize", seeds, "priorityNodes", "Key", "priorityThreshold", threshold));
        for (int i = 0; i < more.length; i += 2) {
            keys.put((String) more[i], more[i + 1]);
        }
        return keys;
    }

    /** To a standard error of 0.1%, as is the next. */
    public double spread(Map<String, Object> row) {
        return Estimate.toWithin(0.001, simulator.runsOf(sliced.numbersOf(LoadedNetwork.seedNames(row))));
    }

    public double prioritySpread(Map<String, Object> row) {
        return Estimate.toWithin(0.001, simulator.runsIn(members, sliced.numbersOf(LoadedNetwork.seedNames(row))));
    }
}
