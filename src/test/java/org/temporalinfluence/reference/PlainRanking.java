package org.temporalinfluence.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temporalinfluence.solver.future.PredictedLink;

/** Scores of links, judged straight from the definitions. */
public final class PlainRanking {
    private PlainRanking() {}

    public static Set<List<Integer>> linksIn(Contacts contacts, int snapshot) {
        return contacts.rows().stream()
                .filter(row -> row.snapshot() == snapshot && row.source() != row.target())
                .map(row -> List.of(row.source(), row.target()))
                .collect(Collectors.toSet());
    }

    /**
     * The mean, over all true links, of the precision among the links that score at least as high. One without a score
     * has 0.
     */
    public static double averagePrecision(
            List<PredictedLink> links, ToDoubleFunction<PredictedLink> score, Set<List<Integer>> truth) {
        Map<Double, List<PredictedLink>> byScore = links.stream()
                .collect(Collectors.groupingBy(link -> -score.applyAsDouble(link), TreeMap::new, Collectors.toList()));
        double sum = 0;
        double found = 0;
        double taken = 0;
        for (List<PredictedLink> tied : byScore.values()) {
            double hits = (double) tied.stream()
                    .filter(link -> truth.contains(List.of(link.source(), link.target())))
                    .count();
            found += hits;
            taken += tied.size();
            sum += hits * found / taken;
        }
        return sum / truth.size();
    }

    /** In all snapshots together, and either direction. */
    public static ToDoubleFunction<PredictedLink> commonNeighbours(Contacts past) {
        List<Set<Integer>> neighbours = Stream.<Set<Integer>>generate(HashSet::new)
                .limit(past.nodeCount())
                .toList();
        past.undirected().rows().stream()
                .filter(row -> row.source() != row.target())
                .forEach(row -> neighbours.get(row.source()).add(row.target()));
        return link -> {
            Set<Integer> one = neighbours.get(link.source());
            Set<Integer> other = neighbours.get(link.target());
            return (double) (one.size() < other.size()
                            ? one.stream().filter(other::contains)
                            : other.stream().filter(one::contains))
                    .count();
        };
    }
}
