package org.temporalinfluence.reference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.reference.PlainSnapshot.Arc;

/** Runs cascades one at a time, with a coin for each try under IC and a threshold for each node under LT. */
public final class PlainSimulator {
    private final Model model;
    private final Map<Integer, Integer> numberOf = new HashMap<>();
    private final List<List<Arc>> outArcs = new ArrayList<>();
    private final List<Integer> nodeOfNumber = new ArrayList<>();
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
        return () -> new World().seed(seeds).size();
    }

    /** The nodes of a group that each run reaches. */
    public DoubleSupplier runsIn(Set<Integer> group, Collection<Integer> seeds) {
        return () -> (double)
                new World().seed(seeds).stream().filter(group::contains).count();
    }

    public World newWorld() {
        return new World();
    }

    /** One run, to which seeds can be added after its cascade has ended. */
    public final class World {
        private final boolean[] active = new boolean[outArcs.size()];
        private final double[] missingWeight =
                model == Model.LT ? random.doubles(active.length).toArray() : new double[0];

        /** The nodes that turn active. The seeds are distinct, and not active yet. */
        public List<Integer> seed(Collection<Integer> seeds) {
            List<Integer> news = new ArrayList<>(seeds);
            IntList queue = new IntArrayList();
            for (Integer seed : seeds) {
                Integer start = numberOf.get(seed);
                if (start != null) {
                    active[start] = true;
                    queue.add(start.intValue());
                }
            }
            for (int next = 0; next < queue.size(); next++) {
                for (Arc arc : outArcs.get(queue.getInt(next))) {
                    if (!active[arc.target()] && succeeds(arc, missingWeight)) {
                        active[arc.target()] = true;
                        queue.add(arc.target());
                        news.add(nodeOfNumber.get(arc.target()));
                    }
                }
            }
            return news;
        }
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
            nodeOfNumber.add(key);
            return outArcs.size() - 1;
        });
    }
}
