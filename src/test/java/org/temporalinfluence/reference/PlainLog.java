package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.learning.tries.LogClock;

/** A log of adoptions as plain rows, and the scoring of a forecast against it, straight from the definitions. */
public record PlainLog(List<Adoption> rows) {
    /** One row. */
    public record Adoption(int node, int item, double time) {}

    /** The mean over the items that have followers, and the sums over all. */
    public record Forecasts(double averagePrecision, double predictedFollowers, int trueFollowers) {
        public double ratio() {
            return predictedFollowers / trueFollowers;
        }
    }

    public PlainLog ofItems(IntPredicate isKept) {
        return new PlainLog(rows.stream().filter(row -> isKept.test(row.item)).toList());
    }

    /** For each item, when each node first adopted it. */
    public Map<Integer, Map<Integer, Double>> byItem() {
        Map<Integer, Map<Integer, Double>> items = new TreeMap<>();
        rows.forEach(
                row -> items.computeIfAbsent(row.item, item -> new TreeMap<>()).merge(row.node, row.time, Math::min));
        return items;
    }

    public double end() {
        return rows.stream().mapToDouble(Adoption::time).max().orElse(0);
    }

    /** The product's log, in steps of 1. {@code maxDelay} is null for none. */
    public AdoptionLog log(Double maxDelay) {
        return AdoptionLog.of(
                new AdoptionLog.Entries(
                        rows.stream().mapToInt(Adoption::node).toArray(),
                        rows.stream().mapToInt(Adoption::item).toArray(),
                        rows.stream().mapToDouble(Adoption::time).toArray()),
                new LogClock(end(), 1, 0, maxDelay == null ? null : time -> time + maxDelay),
                () -> {});
    }

    /** {@code reach} gives, for an item's initiators, each node's chance of being reached. */
    public Forecasts score(Contacts links, Function<List<Integer>, Map<Integer, Double>> reach) {
        Map<Integer, Set<Integer>> sources = new HashMap<>();
        links.rows()
                .forEach(link -> sources.computeIfAbsent(link.target(), node -> new HashSet<>())
                        .add(link.source()));
        List<Double> precisions = new ArrayList<>();
        double predicted = 0;
        int followerCount = 0;
        for (Map<Integer, Double> times : byItem().values()) {
            List<Integer> followers = times.keySet().stream()
                    .filter(node -> sources.getOrDefault(node, Set.of()).stream()
                            .anyMatch(source -> times.containsKey(source) && times.get(source) < times.get(node)))
                    .toList();
            List<Integer> initiators = new ArrayList<>(times.keySet());
            initiators.removeAll(followers);
            Map<Integer, Double> chances = new HashMap<>(reach.apply(initiators));
            initiators.forEach(chances::remove);
            predicted += chances.values().stream().mapToDouble(chance -> chance).sum();
            followerCount += followers.size();
            followers.stream()
                    .mapToDouble(follower -> {
                        double level = chances.getOrDefault(follower, 0.0);
                        long ranked = level == 0
                                ? links.nodeCount() - initiators.size()
                                : chances.values().stream()
                                        .filter(chance -> chance >= level)
                                        .count();
                        return (double) followers.stream()
                                        .filter(other -> chances.getOrDefault(other, 0.0) >= level)
                                        .count()
                                / (double) ranked;
                    })
                    .average()
                    .ifPresent(precisions::add);
        }
        return new Forecasts(
                precisions.stream().mapToDouble(value -> value).average().orElseThrow(), predicted, followerCount);
    }
}
