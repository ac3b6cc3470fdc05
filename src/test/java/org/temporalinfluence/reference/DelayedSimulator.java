package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;

/**
 * Runs cascades on the union step by step, with a coin for each meeting or login, and coins or thresholds for the
 * tries.
 */
public final class DelayedSimulator {
    private record Pair(int target, double chanceInAStep, List<PlainSnapshot.Arc> tries) {}

    private final Model model;
    private final PlainDelay delay;
    private final List<List<Pair>> pairsFrom = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);

    public DelayedSimulator(Contacts contacts, Diffusion diffusion, PlainDelay delay) {
        model = diffusion.model();
        this.delay = delay;
        IntStream.range(0, contacts.nodeCount()).forEach(node -> pairsFrom.add(new ArrayList<>()));
        contacts.union(diffusion).arcs().stream()
                .collect(Collectors.groupingBy(arc -> List.of(arc.source(), arc.target())))
                .forEach((ends, tries) -> pairsFrom
                        .get(ends.get(0))
                        .add(new Pair(ends.get(1), delay.between(ends.get(0), ends.get(1)), tries)));
    }

    /** The nodes active by the deadline. */
    public int run(List<Integer> seeds, int deadline) {
        BitSet active = new BitSet();
        Map<Integer, Double> missingWeight = new HashMap<>();
        List<Pair> waiting = new ArrayList<>();
        for (int step = 0; step <= deadline; step++) {
            Map<Integer, Boolean> logins = new HashMap<>();
            List<Pair> next = new ArrayList<>();
            for (int seed : seeds) {
                if (!active.get(seed) && (!delay.isLogin() || logsIn(seed, logins))) {
                    active.set(seed);
                    next.addAll(pairsFrom.get(seed));
                }
            }
            for (Pair pair : waiting) {
                if (!(delay.isLogin() ? logsIn(pair.target, logins) : random.nextDouble() < pair.chanceInAStep)) {
                    next.add(pair);
                } else if (!active.get(pair.target) && succeeds(pair, missingWeight)) {
                    active.set(pair.target);
                    next.addAll(pairsFrom.get(pair.target));
                }
            }
            waiting = next;
        }
        return active.cardinality();
    }

    private boolean logsIn(int node, Map<Integer, Boolean> logins) {
        return logins.computeIfAbsent(node, key -> random.nextDouble() < delay.between(node, node));
    }

    private boolean succeeds(Pair pair, Map<Integer, Double> missingWeight) {
        if (model == Model.IC) {
            return pair.tries.stream().anyMatch(arc -> random.nextDouble() < arc.probability());
        }
        missingWeight.computeIfAbsent(pair.target, key -> random.nextDouble());
        return missingWeight.merge(
                        pair.target,
                        -pair.tries.stream()
                                .mapToDouble(PlainSnapshot.Arc::probability)
                                .sum(),
                        Double::sum)
                < 0;
    }
}
