package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.reference.PlainSnapshot.Arc;

/** Runs cascades one at a time, with a coin for each try under IC and a threshold for each node under LT. */
public final class PlainSimulator {
    private final Model model;
    private final Map<Integer, Integer> numberOf = new HashMap<>();
    private final List<List<Arc>> outArcs = new ArrayList<>();
    private final SplittableRandom random;

    public PlainSimulator(PlainSnapshot snapshot, long seed) {
        model = snapshot.model();
        random = new SplittableRandom(seed);
        for (Arc arc : snapshot.arcs()) {
            Arc renumbered = new Arc(number(arc.source()), number(arc.target()), arc.probability());
            outArcs.get(renumbered.source()).add(renumbered);
        }
    }

    /** The seeds are distinct. */
    public Estimate spread(Collection<Integer> seeds, int runs) {
        return Estimate.of(runsOf(seeds), runs);
    }

    public DoubleSupplier runsOf(Collection<Integer> seeds) {
        int[] starts = seeds.stream()
                .filter(numberOf::containsKey)
                .mapToInt(numberOf::get)
                .toArray();
        return () -> cascade(starts) + seeds.size() - starts.length;
    }

    private int cascade(int[] starts) {
        boolean[] active = new boolean[outArcs.size()];
        double[] missingWeight =
                model == Model.LT ? random.doubles(active.length).toArray() : new double[0];
        int[] queue = Arrays.copyOf(starts, active.length);
        int size = starts.length;
        for (int start : starts) {
            active[start] = true;
        }
        for (int next = 0; next < size; next++) {
            for (Arc arc : outArcs.get(queue[next])) {
                if (!active[arc.target()] && succeeds(arc, missingWeight)) {
                    active[arc.target()] = true;
                    queue[size++] = arc.target();
                }
            }
        }
        return size;
    }

    private boolean succeeds(Arc arc, double[] missingWeight) {
        if (model == Model.IC) {
            return random.nextDouble() < arc.probability();
        }
        missingWeight[arc.target()] -= arc.probability();
        return missingWeight[arc.target()] < 0;
    }

    private int number(int node) {
        return numberOf.computeIfAbsent(node, key -> {
            outArcs.add(new ArrayList<>());
            return outArcs.size() - 1;
        });
    }
}
